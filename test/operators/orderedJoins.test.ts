import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { allPaths, pulledAndPushed } from '../support/paths.js';

/** Each kind of key that a sort takes, in the order of some small numbers. */
const KINDS = {
  numbers: n => n / 2,
  bigints: BigInt,
  Dates: n => new Date(n),
  'ISO strings': n => new Date(n).toJSON(),
  arrays: n => [n >> 2, n % 4],
  Options: m.some,
};
const gappy = fc.option(fc.nat(12));

describe.each(Object.entries(KINDS))('on %s', (_, keyFor) => {
  const keyOf = name => row => (row[name] === null ? null : keyFor(row[name]));
  const points = fc.array(fc.record({ at: gappy }, { noNullPrototype: true }));

  test('rangeJoin finds what a scan of the intervals does', () =>
    fc.assert(
      fc.property(
        points,
        fc.array(fc.tuple(gappy, gappy), { size: 'medium' }),
        fc.boolean(),
        (rows, ends, closed) => {
          const others = ends.map(([from, to], id) => ({ from, to, id }));
          const expected = rows.flatMap(({ at }) => {
            const holds = ({ from, to }) =>
              at !== null && (from ?? 0) <= at && at < (to ?? 99) + +closed;
            return (others.some(holds) ? others.filter(holds) : [{}]).map(({ id }) => ({ at, id }));
          });
          expect(
            pulledAndPushed(
              rows,
              m.rangeJoin(others, keyOf('at'), ['from', 'to'].map(keyOf), 'id', { closed }),
            ),
          ).toEqual(expected);
        },
      ),
      effort(60),
    ));

  test('asOfJoin finds the nearest on either side, and of equal times the nearest in their order', () =>
    fc.assert(
      fc.property(points, points, fc.boolean(), fc.boolean(), (rows, times, isForward, strict) => {
        const others = times
          .map(({ at }, id) => ({ at, id }))
          .filter(({ at }) => at !== null)
          .sort((a, b) => a.at - b.at);
        const expected = rows.map(({ at }) => {
          const fits = other =>
            at !== null && (isForward ? other.at - at : at - other.at) >= +strict;
          return { at, id: (isForward ? others.find(fits) : others.findLast(fits))?.id };
        });
        const options = { direction: isForward ? 'forward' : 'backward', strict };
        expect(
          pulledAndPushed(
            rows,
            m.asOfJoin(
              times.map(({ at }, id) => ({ at, id })),
              keyOf('at'),
              keyOf('at'),
              'id',
              options,
            ),
          ),
        ).toEqual(expected);
      }),
      effort(60),
    ));
});

test('within limits a match on either side, and needs numbers or Dates', () => {
  const next = (at, within) =>
    m.asOfJoin([{ at, id: 1 }], 'at', 'at', 'id', { direction: 'forward', within });
  expect([3, 2].map(within => [...next(5, within)([{ at: 2 }])][0].id)).toEqual([1, undefined]);
  expect(() => [...next('b', 1)([{ at: 'a' }])]).toThrow(
    'asOfJoin: expected a number or a Date as the time',
  );
});

test('a point of another kind than the intervals is an error', () => {
  const step = m.rangeJoin([{ from: new Date(0), to: null }], 'at', ['from', 'to'], 'from');
  expect(() => [...step([{ at: '2026-01-01' }])]).toThrow(
    'rangeJoin: expected a key that is a Date, as the first was',
  );
});

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  test.each(['innerJoin', 'leftJoin'])(
    'a unique %s refuses a repeated key, but not a missing one',
    async name => {
      const join = ids =>
        run(
          [{ id: 1 }],
          m[name](
            ids.map(id => ({ id, n: 2 })),
            'id',
            'id',
            'n',
            { unique: true },
          ),
          m.summing('n'),
        );
      expect(await join([1, 2, null, null])).toBe(2);
      await expect(async () => join([1, 7, 7])).rejects.toThrow(
        `${name}: two of the others have the key 7`,
      );
    },
  );

  test('each row of a fullJoin has every column', async () => {
    const join = m.fullJoin([{ id: 3, spent: 1 }], 'id', 'id', 'spent');
    const plans = [
      { plan: 5, id: 1 },
      { plan: 2, id: 2, note: '' },
    ];
    expect(Object.keys((await run(plans, join, m.toArray()))[2])).toEqual([
      'plan',
      'id',
      'note',
      'spent',
    ]);
    expect(await run(plans, join, m.summing('plan'))).toBe(7);
  });
});
