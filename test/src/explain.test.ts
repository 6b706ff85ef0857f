import fc from 'fast-check';
import * as m from 'millrace';
import { operators } from '../contract/operators.js';
import { smallIntegers, unwrapped } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { endless, tracked } from '../support/sources.js';

test.each(Object.entries(operators))(
  '%s is run as by pipe, with the same reads, and counted',
  (name, { step, element = unwrapped }) => {
    fc.assert(
      fc.property(
        fc.array(smallIntegers, { maxLength: 6 }),
        fc.constantFrom(0, 2, Infinity),
        (numbers, count) => {
          const [piped, explained] = [0, 1].map(() => tracked(numbers.map(element)));
          const steps = () => [step(unwrapped), m.take(count), m.toArray()];
          const { result, steps: rows } = m.explain(explained, ...steps());
          expect(result).toEqual(m.pipe(piped, ...steps()));
          expect([explained.pulled, explained.closed]).toEqual([piped.pulled, piped.closed]);
          expect(rows).toEqual([
            { name, read: piped.pulled, passed: result.length },
            { name: 'take', read: result.length, passed: result.length },
            { name: 'toArray', read: result.length },
          ]);
        },
      ),
      effort(15),
    );
  },
);

test('it sees into a flow, counts a plain function of a lazy value, and goes on after a collector', () => {
  function* twice(values) {
    for (const value of values) yield* [value, value];
  }
  const { result, steps } = m.explain(
    [1, 2, 3],
    m.flow(m.filter(m.gt(1)), twice),
    m.groupingBy(n => n),
    groups => groups.keys(),
    m.when(false, m.take(0)),
    m.mapping(n => -n, m.max()),
    m.orElse(0),
  );
  expect([result, ...steps]).toEqual([
    -2,
    { name: 'filter', read: 3, passed: 2 },
    { name: 'twice', read: 2, passed: 4 },
    { name: 'groupingBy', read: 4 },
    { name: 'when', read: 2, passed: 2 },
    { name: 'mapping', read: 2 },
  ]);
});

test('with no collector it is an error, and nothing is read', () => {
  const source = endless();
  for (const steps of [[], [m.map(String)], [m.toArray(), m.take(1)], [m.take(1), xs => xs]]) {
    expect(() => m.explain(source, ...steps)).toThrow(
      'explain: expected the steps to end in a collector',
    );
  }
  expect(source.opened).toBe(0);
});
