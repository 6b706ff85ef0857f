import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';
import { endless, never } from '../support/sources.js';

test('a buffer is flushed after an earlier step stops, but not after a later one has', () => {
  expect(pulledAndPushed(endless(), m.take(3), m.chunk(2))).toEqual([[0, 1], [2]]);
  expect(
    pulledAndPushed(
      [1, 2],
      m.groupAdjacent(() => false),
      m.take(1),
    ),
  ).toEqual([[1]]);
  expect(
    pulledAndPushed(
      [1],
      m.gather({ create: () => ({}), add: (_, n, emit) => emit(n), finish: never }),
      m.take(1),
    ),
  ).toEqual([1]);
  expect(
    m.pipe([1], m.teeing([m.flow(m.concatWith(m.defer(never)), m.take(1), m.toArray())])),
  ).toEqual([[1]]);
});
