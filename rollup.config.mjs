// Bundles what `tsc` has written to build/tsc. Each entry is one file that shares no chunk: V8 takes
// a module's private bindings as constants, but not those that it imports or exports. The copies of
// the kernel work together, as the ESM and CJS ones do.
import { resolve } from 'node:path';
import { entries } from './scripts/entries.js';

const EXTENSIONS = { es: 'js', cjs: 'cjs' };

/** The modules that the build for servers has others in place of: the generator, and quicker indexes. */
const SWAPS = new Map(
  [
    ['kernel/push', 'compile/push'],
    ['keys/indexes', 'compile/indexes'],
  ].map(paths => paths.map(path => resolve(`build/tsc/src/${path}.js`))),
);

const generating = {
  name: 'generating',
  async resolveId(source, importer) {
    const { id } = (await this.resolve(source, importer)) ?? {};
    return SWAPS.get(id) ?? null;
  },
};

const bundle = (name, path, formats, plugins = []) => ({
  plugins,
  input: `build/tsc/${path}.js`,
  external: [/^node:/, 'fast-check', 'piscina'],
  output: formats.map(format => ({
    file: `dist/${name}.${EXTENSIONS[format]}`,
    format,
    exports: 'named',
    generatedCode: 'es2015',
  })),
  onwarn(warning) {
    throw new Error(warning.message);
  },
});

export default [
  ...Object.entries(entries).map(([name, path]) =>
    bundle(name, path, ['es', 'cjs'], name === 'parallel' ? [generating] : []),
  ),
  bundle('server', entries.index, ['es', 'cjs'], [generating]),
  // piscina loads this with `require`. Were it ESM, Node 20 would abort the whole process whenever
  // a thread is ended during that load.
  bundle('worker', 'src/parallel/worker', ['cjs'], [generating]),
];
