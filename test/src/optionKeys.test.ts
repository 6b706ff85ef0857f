import fc from 'fast-check';
import * as N from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { allPaths } from '../support/paths.js';

const { some, none } = m;
const itself = x => x;
const { key: keys } = fc.letrec(tie => ({
  key: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null),
    fc.constantFrom(none, O.none),
    tie('key').map(some),
    fc.array(tie('key'), { maxLength: 2 }),
  ),
}));

test('Options are equal if their values are, in every step that compares keys', () =>
  fc.assert(
    fc.property(fc.array(keys), all => {
      const texts = all.map(key => JSON.stringify(key));
      const firsts = all.filter((_, i) => texts.indexOf(texts[i]) === i);
      const copies = texts.map(text => JSON.parse(text));
      const countOf = key => texts.filter(text => text === JSON.stringify(key)).length;
      const counted = m.groupingBy(itself, m.counting());

      expect(m.pipe(all, m.distinct(), m.toArray())).toEqual(firsts);
      expect(
        m.pipe(
          all,
          m.approxDistinct(key => [key]),
        ),
      ).toBe(firsts.length);
      expect(copies.map(key => counted(all).get(key))).toEqual(all.map(countOf));
      expect([...compile(counted)(all).keys()]).toEqual(firsts);
      expect(m.pipe(all, m.differenceBy(copies, itself), m.toArray())).toEqual([]);
      const inArray = key => [[key]];
      expect(m.pipe(firsts, m.innerJoin(copies, inArray, inArray), m.counting())).toBe(all.length);
      expect(m.pipe(all, m.dedupeAdjacent(), m.toArray())).toEqual(
        all.filter((_, i) => texts[i] !== texts[i - 1]),
      );
      expect(all.filter((key, i) => m.equals(key)(copies[i]) && m.isIn(copies)(key))).toEqual(all);
    }),
  ));

test('an Option is not its value, and a record with more fields is no Option', () => {
  const different = [some(1), 1, [1], none, undefined, [], some(undefined), some(none)];
  const records = [1, 2].map(id => ({ _tag: 'None', id }));
  expect(m.pipe([...different, ...records], m.distinct(), m.counting())).toBe(10);
});

test('an Option of a reused array counts as it was', () => {
  const reused = some([0]);
  const keyOf = n => ((reused.value[0] = n), reused);
  expect([...m.pipe([2, 1, 2], m.groupingBy(keyOf)).keys()]).toEqual([some([2]), some([1])]);
  expect(m.pipe([2, 3, 1], m.sortBy(keyOf), m.toArray())).toEqual([1, 2, 3]);
});

test('an Option ranks as its value, and none last in both directions', () => {
  const options = [some(2), none, O.some(10), some(1)];
  const sorted = order => m.pipe(options, m.sortBy(order), m.toArray());
  expect(sorted(itself)).toEqual([some(1), some(2), some(10), none]);
  expect(sorted(m.desc(itself))).toEqual([some(10), some(2), some(1), none]);
  expect(sorted(option => [0, some([option])])).toEqual(sorted(itself));
  expect([m.max()(options), m.min()(options)]).toEqual([some(10), some(1)]);
  expect(m.pipe(options, m.top(2, itself))).toEqual([some(10), some(2)]);
  expect(m.pipe(options, m.rank(itself), m.values(), m.toArray())).toEqual([2, 4, 3, 1]);
  expect(() => m.max()([some(1), some('a')])).toThrow('max: expected a key of the same kind');
});

test("fp-ts's order of Options still puts none first", () => {
  expect(m.pipe([some(1), none], m.sortBy(O.getOrd(N.Ord)), m.toArray())).toEqual([none, some(1)]);
});

describe.each(Object.entries(allPaths))('a column of Options, %s', (_, run) => {
  const plain = [3, null, 1, 3].map(score => ({ score }));
  const options = plain.map(({ score }) => ({ score: O.fromNullable(score) }));

  test.each([
    ...'counting countingDistinct approxDistinct summing averaging deviation summarizing median min max'
      .split(' ')
      .flatMap(name => [
        [name, m[name]('score')],
        [
          `${name} of the elements`,
          m.mapping(row => row.score, m[name](name === 'counting' ? itself : undefined)),
        ],
      ]),
    ['quantile', m.quantile(0.25, 'score')],
    ['approxQuantile', m.approxQuantile(0.25, 'score')],
    ['correlating', m.correlating('score', 'score')],
    ['joining', m.mapping(row => row.score, m.joining())],
    ['a rolling sum', m.flow(m.rolling(2, m.summing('score')), m.values(), m.toArray())],
    ['maxAll', m.flow(m.drop(1), m.take(1), m.maxAll('score'))],
    ['minBy', m.flow(m.drop(1), m.take(1), m.minBy('score'))],
    ['pivot', m.flow(m.drop(1), m.take(1), m.pivot([], 'score', m.counting()))],
  ])('gives in %s what its values and nulls give', async (_, step) => {
    expect(await run(options, step)).toEqual(step(plain));
  });

  test('gives a sum of bigints', async () => {
    expect(await run([some(1n), none, 2n], m.summingBigInt())).toBe(3n);
  });

  test('has one group for none, null and undefined', async () => {
    const rows = [none, null, undefined].map(k => ({ k, all: 1 }));
    for (const key of ['k', ['k', 'all']]) {
      expect(await run(rows, m.aggregateBy(key, { n: m.counting() }))).toMatchObject([
        { k: none, n: 3 },
      ]);
    }
  });

  test('keeps a record that only has a tag', async () => {
    const record = { _tag: 'None', n: 1 };
    const constant = () => record;
    expect(await run([1], m.aggregateBy({ k: itself }, { v: constant }))).toEqual([
      { k: 1, v: record },
    ]);
    expect(await run([{ v: record }], m.attach({ w: m.lag('v', 0) }), m.counting('w'))).toBe(1);
  });
});
