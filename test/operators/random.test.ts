import * as m from 'millrace';

/** Park and Miller's generator. */
const seeded = seed => () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

/** Pearson's statistic, for outcomes that should all be as frequent. */
function chiSquared(draw, outcomes) {
  const counts = m.pipe(
    m.generate(draw),
    m.take(500 * outcomes),
    m.groupingBy(xs => xs, m.counting()),
  );
  expect(counts.size).toBe(outcomes);
  return m.pipe(
    counts.values(),
    m.summing(count => (count - 500) ** 2 / 500),
  );
}

// A fair draw passes each limit 999 times in 1,000.
describe.each([1, 2026, 777_777])('with the seed %i', seed => {
  test('shuffle gives each of the 24 orders of four as often', () => {
    const shuffled = m.flow(m.shuffle({ random: seeded(seed) }), m.toArray());
    expect(chiSquared(() => shuffled([1, 2, 3, 4]), 24)).toBeLessThan(49.7);
  });

  test('sampling gives each of the 30 ordered pairs of six as often', () => {
    const sample = m.sampling(2, { random: seeded(seed) });
    expect(chiSquared(() => sample([1, 2, 3, 4, 5, 6]), 30)).toBeLessThan(58.3);
  });
});

test.each([1, -0.1, NaN, '0'])('a random number of %p is refused', draw => {
  expect(() => m.sampling(1, { random: () => draw })([1])).toThrow(
    'sampling: expected random to give',
  );
});

test('a sample of none reads nothing', () => {
  expect(m.sampling(0)(m.range(0, Infinity))).toEqual([]);
});

test('with no options, a shuffle keeps every element', () => {
  expect(m.pipe([1, 2, 3], m.shuffle(), m.sort(), m.toArray())).toEqual([1, 2, 3]);
});
