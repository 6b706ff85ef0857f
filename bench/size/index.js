import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { goal, table } from '../harness/report.js';

function gzippedSize(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return gzipSync(text, { level: 9 }).length;
}

const sizeOf = (names, from = '../dist/index.js') =>
  gzippedSize(`import { ${names} } from '${from}'; console.log(${names})`);

const BUDGETS = {
  'filter, map, take, toArray': 3200,
  toRecord: 4200,
  'filterBy, toArray': 3800,
  'flatMap, distinctBy, toArray': 4900,
  'groupingBy, summing': 6200,
  'filterBy, onlyTypes, compose, flatMap, teeing, toArray': 5700,
  'aggregateBy, attach, averaging, counting, desc, rank, sortBy, toArray': 12_500,
};
for (const [names, atMost] of Object.entries(BUDGETS)) {
  goal(`${names}, bytes`, sizeOf(`pipe, ${names}`), { atMost });
}

table(
  ['Bytes, gzipped', 'millrace', 'remeda', 'lodash-es'],
  [
    [
      'Filter, map and take',
      sizeOf('pipe, filter, map, take, toArray'),
      sizeOf('pipe, filter, map, take', 'remeda'),
      sizeOf('filter, map, take', 'lodash-es'),
    ],
    [
      'Filter, sort and group',
      sizeOf('pipe, filterBy, sortBy, groupingBy'),
      sizeOf('pipe, filter, sortBy, groupBy', 'remeda'),
      sizeOf('filter, sortBy, groupBy', 'lodash-es'),
    ],
    [
      'Everything',
      ...['../dist/index.js', 'remeda', 'lodash-es'].map(from =>
        gzippedSize(`export * from '${from}'`),
      ),
    ],
  ],
);
