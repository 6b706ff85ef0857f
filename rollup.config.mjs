// Bundles what `tsc` has written to build/tsc. Code that entries share goes into common chunks.
import { entries } from './scripts/entries.js';

const input = Object.fromEntries(
  Object.entries({ ...entries, worker: 'src/parallel/worker' }).map(([name, path]) => [
    name,
    `build/tsc/${path}.js`,
  ]),
);

const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name].${extension}`,
  generatedCode: 'es2015',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});

export default {
  input,
  external: [/^node:/, 'fast-check', 'piscina'],
  output: [output('es', 'js'), output('cjs', 'cjs')],
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
