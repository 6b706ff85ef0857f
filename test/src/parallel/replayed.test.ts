import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { scratchFolder } from '../../support/files.js';
import { expectNoThreadLeft } from '../../support/threads.js';
import { sortedGroups } from './collectors.js';

const { write } = scratchFolder();
const module = new URL('./collectors.js', import.meta.url);
const run = (source, name) => m.pipe(source, collectParallel({ module, name, workers: 2 }));

expectNoThreadLeft();

test('take, and a step that stops after distinct, end a run over an endless source', async () => {
  expect(await run(m.range(0, Infinity), 'firstTenOdd')).toEqual([...m.range(1, 20, 2)]);
  expect(
    await run(
      m.iterate(0, n => n + 1),
      'firstNewAbove',
    ),
  ).toEqual(m.some(22));
});

test('a sort in each group keeps the order of its ties', async () => {
  expect(await run(m.range(0, 500), 'sortedGroups')).toEqual(sortedGroups(m.range(0, 500)));
});

test('a bad line counts only if one thread would have reached it', async () => {
  const path = write(Array.from({ length: 100 }, (_, i) => (i === 87 ? 'oops' : i)).join('\n'));
  expect(await run(readLines(path), 'parsedBefore87')).toBe(86);
  await expect(run(readLines(path), 'parsedFirst95')).rejects.toMatchObject({
    name: 'SyntaxError',
    lastLine: { path, number: 88 },
  });
});
