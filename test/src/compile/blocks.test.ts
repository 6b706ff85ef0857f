import * as m from '../../../index.js';
import { BLOCK_LENGTH, MAX_BLOCKS } from '../../../src/compile/blocks.js';
import { eager, upTo } from './generated.js';

test.each(
  [0, 1, 2].flatMap(blocks => [0, 1, BLOCK_LENGTH - 1].map(rest => blocks * BLOCK_LENGTH + rest)),
)('toArray gives all of %i elements, and opens none that is an array', length => {
  const nested = eager()(
    m.defer(() => m.range(0, length)),
    m.map(n => [n]),
    m.toArray(),
  );
  expect(JSON.stringify(nested)).toBe(JSON.stringify(upTo(length).map(n => [n])));
});

test('toArray goes on in one array after its last block', () => {
  const length = (MAX_BLOCKS + 3) * BLOCK_LENGTH + 1;
  const all = eager()(m.range(0, length), m.toArray());
  expect([all.length, all.every((n, i) => n === i)]).toEqual([length, true]);
});

test('a partial state of toArray is still one array', () => {
  const all = upTo(2 * BLOCK_LENGTH + 3);
  const state = eager()(all, m.partial(m.toArray()));
  expect(m.merging(m.toArray())([state, state]).join()).toBe([...all, ...all].join());
});
