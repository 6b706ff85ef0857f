import { buildSync } from 'esbuild';
import * as millrace from 'millrace';
import { gzipSync } from 'node:zlib';
import { root } from '../support/project.js';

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

function gzippedSize(label, names, program) {
  const { length } = gzipSync(bundle(names, program), { level: 9 });
  process.stdout.write(`${label}: ${length} bytes gzipped\n`);
  return length;
}

test.each([
  ['a small pipeline', 3200, NAMES, PROGRAM],
  ['toRecord', 4200, ['pipe', 'toRecord'], 'console.log(pipe, toRecord)'],
])('%s is at most %i bytes gzipped', (label, budget, names, program) => {
  expect(gzippedSize(label, names, program)).toBeLessThanOrEqual(budget);
});

// These miss their budgets, which `npm run bench -- size` has. Here each is held to the size that it has reached.
test.each([
  ['filterBy, toArray', 4350],
  ['flatMap, distinctBy, toArray', 5450],
  ['groupingBy, summing', 7050],
  ['filterBy, onlyTypes, compose, flatMap, teeing, toArray', 6300],
  ['aggregateBy, attach, averaging, counting, desc, rank, sortBy, toArray', 14_100],
])('%s does not grow past %i bytes gzipped', (names, size) => {
  expect(gzippedSize(names, `pipe, ${names}`, `console.log(pipe, ${names})`)).toBeLessThanOrEqual(
    size,
  );
});

test("a bundle for a browser has none of the server's indexes", () => {
  const names = ['groupingBy', 'innerJoin'];
  const hasIndexes = platform =>
    bundle(names, `console.log(${names})`, { platform }).includes('Int32Array');
  expect(['browser', 'node'].map(hasIndexes)).toEqual([false, true]);
});

test('summing brings in no rolling window', () => {
  const hasWindow = names => bundle(names, `console.log(${names})`).includes('turnOver');
  expect([hasWindow(['summing']), hasWindow(['summing', 'rolling'])]).toEqual([false, true]);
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
