import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { goal, table } from '../harness/report.js';

const STEPS = '[1, 2, 3], filter(x => x > 1), map(x => x * 2), take(1)';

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

const millrace = gzippedSize(
  `import { pipe, filter, map, take, toArray } from '../dist/index.js'; console.log(pipe(${STEPS}, toArray()))`,
);
const remeda = gzippedSize(
  `import { pipe, filter, map, take } from 'remeda'; console.log(pipe(${STEPS}))`,
);
const sizeOf = names => gzippedSize(`export { pipe, ${names} } from '../dist/index.js'`);
const filterBy = sizeOf('filterBy, toArray');
const toRecord = sizeOf('toRecord');
const everything = gzippedSize("export * from '../dist/index.js'");

table(
  ['Bundle', 'Bytes, gzipped'],
  [
    ['The small pipeline', millrace],
    ['The same with remeda', remeda],
    ['`filterBy` and `toArray`', filterBy],
    ['`toRecord`', toRecord],
    ['`summing`', sizeOf('summing')],
    ['All of the `millrace` entry', everything],
  ],
);
goal('filterBy and toArray, bytes', filterBy, { atMost: 3800 });
goal('toRecord, bytes', toRecord, { atMost: 4200 });
