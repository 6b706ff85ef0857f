import { buildSync } from 'esbuild';
import * as millrace from 'millrace';
import { gzipSync } from 'node:zlib';
import { root } from '../support/project.js';

/** In gzipped bytes. It keeps the program smaller than remeda's: see `npm run bench -- size`. */
const BUDGET = 1383;
const NAMES = ['pipe', 'filter', 'map', 'take', 'toArray'];
const PROGRAM =
  'console.log(pipe([1, 2, 3], filter(x => x > 1), map(x => x * 2), take(1), toArray()))';

function bundle(names, program, options?) {
  const contents = `import { ${names} } from 'millrace'; ${program}`;
  return buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;
}

test('a small pipeline stays within its budget', () => {
  const { length } = gzipSync(bundle(NAMES, PROGRAM), { level: 9 });
  process.stdout.write(`pipe, filter, map, take and toArray: ${length} bytes gzipped\n`);
  expect(length).toBeLessThan(BUDGET);
});

test('unused imports add nothing', () => {
  // The minifier picks other short names, but as many of them.
  expect(bundle(Object.keys(millrace), PROGRAM)).toHaveLength(bundle(NAMES, PROGRAM).length);
});

test('one import brings along no part of the library that it does not use', () => {
  expect(bundle(['isNullish'], 'console.log(isNullish)')).toMatch(
    /^function \w+\(\w+\)\{return \w+==null\}console\.log\(\w+\);\n$/,
  );
});

test('the whole main entry bundles for a browser, with no generated code and no dependency', () => {
  const names = Object.keys(millrace);
  expect(
    bundle(names, `console.log(${names})`, { external: ['fp-ts', 'piscina', 'fast-check'] }),
  ).not.toMatch(/\beval\b|\bFunction\(|\bimport\b|\brequire\(/);
});
