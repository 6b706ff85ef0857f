import { build } from 'esbuild';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { PAGES, read, ROOT, SITE } from './places.js';

const LIBRARIES = ['es2023', 'webworker', 'webworker.iterable', 'webworker.asynciterable'];
const SHARED = ['dist/index.d.ts', 'dist/compile.d.ts', 'site/playground/flights.d.ts'];

/** Bundles the worker that checks types, with the declarations, and the one that runs code, with the data. */
export const writeWorkers = () =>
  build({
    entryPoints: ['checker', 'runner'].map(name => join(SITE, `playground/${name}.js`)),
    outdir: join(PAGES, 'public/workers'),
    bundle: true,
    minify: true,
    alias: {
      millrace: join(ROOT, 'dist/index.js'),
      'millrace/compile': join(ROOT, 'dist/compile.js'),
    },
    define: {
      DECLARATIONS: JSON.stringify(declarations()),
      FLIGHTS: JSON.stringify(sampleOfFlights()),
    },
    logLevel: 'error',
  });

/** The text of each declaration file that the playground's modules need, by its path. */
function declarations() {
  const options = {
    lib: LIBRARIES.map(name => `lib.${name}.d.ts`),
    types: [],
    module: ts.ModuleKind.Preserve,
  };
  const program = ts.createProgram(
    SHARED.map(path => join(ROOT, path)),
    options,
  );
  return Object.fromEntries(
    program.getSourceFiles().map(({ fileName, text }) => [`/${relative(ROOT, fileName)}`, text]),
  );
}

const sampleOfFlights = () =>
  JSON.parse(read('node_modules/vega-datasets/data/flights-20k.json')).filter(
    (_, i) => i % 10 === 0,
  );
