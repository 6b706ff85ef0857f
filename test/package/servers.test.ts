// The build that Node gets generates a loop for every busy run that ends in a collector.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/files.js';
import { node, root } from '../support/project.js';

const { write } = scratchFolder();
const lines = JSON.stringify(write('x\n'.repeat(100_000)));
const threads = join(root, 'build/onThreads.js');

/** `seen` counts the elements for which generated code calls it, of each thousandth. */
const SEEN = `
  let calls = 0;
  const seen = _ => Number(++calls % 1000 === 0 && /generated[A-Z]/.test(new Error().stack));`;

const RUNS = {
  pipe: 'm.pipe(numbers, m.map(seen), m.summing())',
  'a direct call': 'm.summing(seen)(numbers)',
  "fp-ts's pipe": 'fpPipe(numbers, m.map(seen), m.summing())',
  readLines: `m.pipe(readLines(${lines}), m.summing(seen))`,
  readLinesAsync: `await m.pipe(readLinesAsync(${lines}), m.collectAsync(m.summing(seen)))`,
  collectAsync: 'await m.pipe(Readable.from(numbers), m.collectAsync(m.summing(seen)))',
  threads: `await collectParallel({ module: ${JSON.stringify(threads)}, workers: 1 })(m.range(0, 400_000))`,
};

function countsWith(...flags) {
  writeFileSync(
    threads,
    `import { summing } from 'millrace'; ${SEEN} export default summing(seen);`,
  );
  const script = `
    import { pipe as fpPipe } from 'fp-ts/lib/function.js';
    import * as m from 'millrace';
    import { readLines, readLinesAsync } from 'millrace/node';
    import { collectParallel } from 'millrace/parallel';
    import { Readable } from 'node:stream';
    ${SEEN}
    const numbers = [...m.range(0, 100_000)];
    console.log(JSON.stringify({ ${Object.entries(RUNS).map(([name, run]) => `${JSON.stringify(name)}: ${run}`)} }));`;
  const path = join(root, 'build/onServers.js');
  writeFileSync(path, script);
  return Object.entries(JSON.parse(node([...flags, path])));
}

test('each way to run gets a loop', () => {
  expect(countsWith().filter(([, count]) => count < 10)).toEqual([]);
});

test('all of them work where code generation is forbidden', () => {
  expect(countsWith('--disallow-code-generation-from-strings')).toEqual(
    Object.keys(RUNS).map(name => [name, 0]),
  );
});
