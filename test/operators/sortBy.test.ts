import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { asAsync, loopAsync } from '../support/sources.js';

const paths = {
  pushed: (source, steps) => m.pipe(source, ...steps, m.toArray()),
  pulled: (source, steps) => [...m.pipe(source, ...steps)],
  downstream: (source, steps) => m.teeing([m.flow(...steps, m.toArray())])(source)[0],
  compiled: (source, steps) => compile(...steps, m.toArray())(source),
  'compiled after the sort': (source, [sort, ...steps]) =>
    compile(...steps, m.toArray())(sort(source)),
  through: (source, steps) => loopAsync(m.through(...steps)(asAsync(source))),
  collectAsync: (source, steps) => m.collectAsync(...steps, m.toArray())(asAsync(source)),
};

/** An order of numbers that counts its comparisons. */
function counted() {
  const order = { calls: 0, compare: (a, b) => (order.calls++, a - b) };
  return order;
}
const shuffled = Array.from({ length: 2000 }, (_, i) => (i * 7919) % 2000);

describe.each(Object.entries(paths))('%s', (_, run) => {
  test.each([
    ['take', [m.take(3)], [0, 1, 2]],
    ['a page', [m.map(n => -n), m.drop(4), m.indexed(), m.take(1), m.chunk(9)], [[[0, -4]]]],
  ])('a sort before %s compares each element about once', async (_, steps, expected) => {
    const order = counted();
    expect(await run(shuffled, [m.sortBy(order), ...steps])).toEqual(expected);
    expect(order.calls).toBeLessThan(1.2 * shuffled.length);
  });

  test('a sort gives the start of the stable order, whatever steps follow it', () => {
    const key = fc.constantFrom(0, 1, 2, 3, -Infinity, NaN, null);
    const later = fc.constantFrom(
      [m.take(3), xs => xs.slice(0, 3)],
      [m.take(6), xs => xs.slice(0, 6)],
      [m.drop(2), xs => xs.slice(2)],
      [m.map(row => row), xs => xs],
      [m.filter(row => row.a !== 0), xs => xs.filter(row => row.a !== 0)],
      [m.flatMap(row => (row.b ? [row] : [])), xs => xs.filter(row => row.b)],
      [m.reverse(), xs => xs.toReversed()],
    );
    const rows = fc.array(fc.record({ a: key, b: key, id: fc.nat() }), {
      maxLength: 20,
      size: 'max',
    });
    return fc.assert(
      fc.asyncProperty(
        rows,
        fc.array(later, { maxLength: 4 }),
        fc.boolean(),
        async (xs, steps, hasTieBreak) => {
          const sort = m.sortBy(
            m.desc(row => row.a),
            ...(hasTieBreak ? [row => row.b] : []),
          );
          const expected = steps.reduce((ys, [, model]) => model(ys), [...sort(xs)]);
          expect(await run(xs, [sort, ...steps.map(([step]) => step)])).toEqual(expected);
        },
      ),
    );
  });
});

test.each([
  ['first', m.first(), 0],
  ['nth', m.nth(2), 2],
])('a sort before %s compares each element about once', (_, collector, expected) => {
  const order = counted();
  expect(m.pipe(shuffled, m.sortBy(order), collector).value).toBe(expected);
  expect(order.calls).toBeLessThan(1.2 * shuffled.length);
});

test('a sort that is cut short still refuses keys of two kinds', () => {
  expect(() => m.pipe([1, 2, 'a'], m.sort(), m.first())).toThrow(
    'sort: expected a key of the same kind',
  );
});

test('the first few by several keys are those of a whole sort, with ties and missing keys', () => {
  const key = fc.constantFrom(0, 1, 2, -Infinity, 1n, NaN, null);
  const orders = fc.array(fc.tuple(fc.nat(2), fc.boolean()), { minLength: 2, maxLength: 3 });
  const rows = fc.array(fc.tuple(key, key, key), { minLength: 20, maxLength: 30 });
  fc.assert(
    fc.property(rows, orders, fc.integer({ min: 1, max: 6 }), (keys, specs, count) => {
      const xs = keys.map((row, id) => [...row, id]);
      const sort = m.sortBy(...specs.map(([at, isDown]) => (isDown ? m.desc(at) : at)));
      const whole = m.pipe(xs, sort, m.toArray());
      expect(m.pipe(xs, sort, m.take(count), m.toArray())).toEqual(whole.slice(0, count));
    }),
  );
});

test.each([
  ['top', (...orders) => m.bottom(2, ...orders)],
  ['a sort and a take', (...orders) => m.flow(m.sortBy(...orders), m.take(2), m.toArray())],
])('%s works out a later key only for an element that the first does not rule out', (_, best) => {
  for (const first of [word => word.length, word => word[0]]) {
    const asked = [];
    const words = ['bb', 'a', 'ccc', 'ba', 'dddd', 'bc'];
    expect(best(first, word => (asked.push(word), word))(words)).toEqual(['a', 'ba']);
    expect(asked).toEqual(['bb', 'a', 'ba', 'bc']);
  }
});

test('a long sort by several keys is that of a stable sort by each, from the last to the first', () => {
  const rows = Array.from({ length: 16_000 }, (_, id) => ({
    id,
    side: id % 11 ? id % 2 : null,
    name: ['b', 'B', 'a', undefined][(id * 7919) % 5],
    score: id % 13 ? (id * 104_729) % 3001 : NaN,
    unique: (id * 7919) % 16_000,
  }));
  const byName = { compare: (a, b) => (a.name ?? '').localeCompare(b.name ?? '') };
  for (const orders of [
    ['side', m.desc('name'), 'score'],
    [m.desc(m.comparing('side', 'score')), byName],
    [byName, 'side'],
    ['unique', 'side'],
  ]) {
    const idsOf = sorts =>
      m.pipe(
        rows,
        ...sorts,
        m.map(row => row.id),
        m.toArray(),
      );
    expect(idsOf([m.sortBy(...orders)])).toEqual(
      idsOf(orders.toReversed().map(order => m.sortBy(order))),
    );
  }
});
