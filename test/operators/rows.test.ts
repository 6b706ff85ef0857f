// The steps that give rows, each held to a plain model on every path.
import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { paths } from '../contract/pipelines.js';
import { sum } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { allPaths, mergedInParts } from '../support/paths.js';
import { endless, never, throwing, tracked } from '../support/sources.js';

const keys = fc.oneof(
  fc.constantFrom(null, undefined, NaN, 1, '1'),
  fc.nat(1).map(time => new Date(time)),
);
const times = fc.oneof({ weight: 6, arbitrary: fc.nat(6) }, fc.constantFrom(null, undefined, NaN));
/** Each side has a number among its keys, so that no join is refused. */
const rows = fc
  .array(fc.record({ key: keys, time: times, n: fc.nat(5) }, { noNullPrototype: true }))
  .map(all => (all.length ? [{ key: 2, time: 0, n: 0 }, ...all] : all));
const isSame = (a, b) => (a instanceof Date && b instanceof Date ? +a === +b : Object.is(a, b));
const equalTo = (others, { key }) => others.filter(other => isSame(other.key, key));
const matching = (others, row) => (row.key == null ? [] : equalTo(others, row));
const groupedWith = (all, { key }) => all.filter(row => isSame(row.key ?? null, key ?? null));
const ns = some => some.map(({ n }) => n);
const meanOf = some => (some.length ? sum(ns(some)) / some.length : undefined);
const isTime = time => typeof time === 'number' && !Number.isNaN(time);

const cases = {
  innerJoin: {
    step: others => m.innerJoin(others, 'key', 'key', { other: 'n', next: row => row.n + 1 }),
    model: (all, others) =>
      all.flatMap(row => matching(others, row).map(({ n }) => ({ ...row, other: n, next: n + 1 }))),
  },
  leftJoin: {
    step: others =>
      m.leftJoin(others, ['key', 'n'], row => [row.key, row.n], { at: row => row.time }),
    model: (all, others) =>
      all.flatMap(row => {
        const matches = matching(others, row).filter(({ n }) => n === row.n);
        return (matches.length ? matches : [{}]).map(({ time }) => ({ ...row, at: time }));
      }),
  },
  groupJoin: {
    step: others =>
      m.groupJoin(others, 'key', 'key', {
        count: m.counting(),
        mean: m.averaging('n'),
        at: m.first('time'),
      }),
    model: (all, others) =>
      all.map(row => {
        const matches = matching(others, row);
        return { ...row, count: matches.length, mean: meanOf(matches), at: matches[0]?.time };
      }),
  },
  asOfJoin: {
    step: others => m.asOfJoin(others, 'time', 'time', { latest: 'n' }, { by: 'key', within: 2 }),
    model: (all, others) =>
      all.map(row => ({
        ...row,
        latest: matching(others, row)
          .filter(({ time }) => isTime(time) && isTime(row.time))
          .filter(({ time }) => time <= row.time && row.time - time <= 2)
          .toSorted((a, b) => a.time - b.time)
          .at(-1)?.n,
      })),
  },
  intersectionBy: {
    step: others => m.intersectionBy(m.map(({ key }) => ({ id: key }))(others), 'key', 'id'),
    model: (all, others) => all.filter(row => equalTo(others, row).length),
  },
  differenceBy: {
    step: others => m.differenceBy(m.map(({ key }) => [key])(others), 'key', ([id]) => id),
    model: (all, others) => all.filter(row => !equalTo(others, row).length),
  },
  'attach, streaming': {
    step: () =>
      m.attach({
        before: m.lag('key', 2),
        same: m.lag('n', 0),
        mean: m.rolling(2, m.averaging('n')),
      }),
    model: all =>
      all.map((row, i) => ({
        ...row,
        before: all[i - 2]?.key,
        same: row.n,
        mean: meanOf(all.slice(Math.max(0, i - 1), i + 1)),
      })),
  },
  'attach, holding': {
    step: () =>
      m.attach({
        place: m.rank(m.desc('n')),
        after: m.lead('key'),
        same: m.lead('n', 0),
        before: m.lag('n'),
        most: m.max('n'),
        start: m.first('n'),
      }),
    model: all =>
      all.map((row, i) => ({
        ...row,
        place: 1 + all.filter(({ n }) => n > row.n).length,
        after: all[i + 1]?.key,
        same: row.n,
        before: all[i - 1]?.n,
        most: Math.max(...ns(all)),
        start: all[0].n,
      })),
  },
  'attach in perKey': {
    step: () => m.perKey('key', m.attach({ total: m.rolling(Infinity, m.summing('n')) })),
    model: all =>
      all.map((row, i) => ({ ...row, total: sum(ns(groupedWith(all.slice(0, i + 1), row))) })),
  },
};

test.each(Object.entries(cases))(
  '%s matches its model, from one-shot inputs',
  (_, { step, model }) =>
    fc.assert(
      fc.asyncProperty(rows, rows, fc.constantFrom(2, Infinity), async (all, others, count) => {
        const frozen = all.map(row => Object.freeze({ ...row }));
        for (const [path, run] of Object.entries(paths)) {
          const values = await run([step(others.values())], frozen.values(), count);
          expect({ path, values }).toStrictEqual({
            path,
            values: model(all, others).slice(0, count),
          });
        }
      }),
      effort(60),
    ),
);

test('aggregateBy matches its model on every path, and when merged', () =>
  fc.assert(
    fc.asyncProperty(rows, async all => {
      const step = m.aggregateBy(
        { key: 'key', isLarge: row => row.n > 2 },
        {
          mean: m.averaging('n'),
          least: m.min('n'),
          end: m.last('time'),
          five: m.flow(m.filterBy('n', 5), m.first('n')),
        },
      );
      const groupOf = row => groupedWith(all, row).filter(({ n }) => n > 2 === row.n > 2);
      const expected = all
        .filter(row => groupOf(row)[0] === row)
        .map(groupOf)
        .map(group => ({
          key: group[0].key,
          isLarge: group[0].n > 2,
          mean: meanOf(group),
          least: Math.min(...ns(group)),
          end: group.at(-1).time,
          five: ns(group).find(n => n === 5),
        }));
      for (const run of Object.values(allPaths)) {
        expect(await run(all.values(), step)).toStrictEqual(expected);
      }
      expect(mergedInParts(3, all, step)).toStrictEqual(expected);
    }),
    effort(100),
  ));

const SHOPS = [{ id: 1, from: 0 }];
const extending = {
  innerJoin: name => m.innerJoin(SHOPS, () => 1, 'id', { [name]: 'id' }),
  leftJoin: name => m.leftJoin(SHOPS, () => 1, 'id', { [name]: 'id' }),
  groupJoin: name => m.groupJoin(SHOPS, () => 1, 'id', { [name]: m.counting() }),
  asOfJoin: name => m.asOfJoin(SHOPS, () => 1, 'from', { [name]: 'id' }),
  attach: name => m.attach({ [name]: m.rolling(1, m.counting()) }),
  'attach, holding': name => m.attach({ [name]: m.rank(() => 0) }),
};

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  describe.each(Object.entries(extending))('%s', (title, step) => {
    test('gives a new plain object with own properties, as a spread does', async () => {
      class Sale {
        total = 1;
        tax() {
          return never();
        }
      }
      const all = [
        { a: 1 },
        new Sale(),
        Object.assign(Object.create(null), { b: 2 }),
        JSON.parse('{"__proto__": 5}'),
        JSON.parse('{"__proto__": {"polluted": true}}'),
        Object.defineProperty(
          {
            get c() {
              return 4;
            },
          },
          'hidden',
          { value: 1 },
        ),
      ];
      for (const name of ['added', '__proto__', 'tax']) {
        const free = all.filter(row => !Object.hasOwn(row, name));
        const result = await run(free, step(name), m.toArray());
        const described = row => [
          Object.getPrototypeOf(row),
          Reflect.ownKeys(row).map(key => [key, Object.getOwnPropertyDescriptor(row, key)]),
        ];
        expect(result.map(described)).toEqual(free.map(row => described({ ...row, [name]: 1 })));
      }
    });

    const [name] = title.split(',');

    test('refuses an instance whose copy would lose a column or show a hidden one', async () => {
      class Sale {
        get total() {
          return never();
        }
      }
      class Refund extends Sale {}
      class User {
        toJSON() {}
      }
      for (const [row, reason] of [
        [new Refund(), 'Refund, which has the getter "total"'],
        [new User(), 'User, which has a toJSON'],
      ]) {
        await expect(async () => run([{}, row], step('added'), m.counting())).rejects.toThrow(
          `${name}: cannot copy an instance of ${reason}; put select first`,
        );
      }
    });

    test('overwrites no column, even one that is undefined', async () => {
      const complaint = `${name}: the row already has a column named "added"`;
      await expect(async () =>
        run([{}, { added: undefined }], step('added'), m.counting()),
      ).rejects.toThrow(complaint);
      await expect(async () =>
        run([{}, {}], step('added'), step('added'), m.counting()),
      ).rejects.toThrow(complaint);
    });

    test.each([1, 'text', null, undefined])(
      'refuses %p as a row, and closes the source',
      async row => {
        const source = tracked([{}, row, {}]);
        await expect(async () => run(source, step('added'), m.counting())).rejects.toThrow(
          new RegExp(`^${name}: expected a row that is an object, got`),
        );
        expect(source.closed).toBe(1);
      },
    );
  });

  test('a row is copied after its new columns are worked out', async () => {
    const all = ['1', '2', '3'].map(s => ({ s }));
    expect(await run(all, m.attach({ p: m.lag(row => (row.n ??= +row.s)) }), m.toArray())).toEqual([
      { s: '1', n: 1 },
      { s: '2', n: 2, p: 1 },
      { s: '3', n: 3, p: 2 },
    ]);
  });

  test('select reads through getters, and gives just its columns, in order', async () => {
    class Sale {
      secret = 1;
      get total() {
        return 5;
      }
    }
    const steps = [
      m.select({ b: 'total', a: sale => sale.secret, ['__proto__']: 'none' }),
      m.attach({ secret: m.lag('b', 0) }),
    ];
    const [, row] = await run([new Sale(), new Sale()], ...steps, m.toArray());
    expect(Object.entries(row)).toEqual([
      ['b', 5],
      ['a', 1],
      ['__proto__', undefined],
      ['secret', 5],
    ]);
    expect(await run(['ab', 'c'], m.select({ n: s => s.length }), m.summing('n'))).toBe(3);
    await expect(async () => run([{}, 'ab'], m.select('length'), m.counting())).rejects.toThrow(
      'select: expected a row',
    );
  });

  test('aggregateBy refuses what is no row, unless all its columns are functions', async () => {
    await expect(async () =>
      run([{ length: 1 }, 'a'], m.aggregateBy('length', {})),
    ).rejects.toThrow('aggregateBy: expected a row that is an object, got "a"');
    expect(await run(['a', 'b'], m.aggregateBy({ size: s => s.length }, {}))).toEqual([
      { size: 1 },
    ]);
  });

  test('aggregateBy takes __proto__ as any other name', async () => {
    const [row] = await run([{ a: 1 }], m.aggregateBy('a', { ['__proto__']: m.toArray() }));
    expect(JSON.stringify(row)).toBe('{"a":1,"__proto__":[{"a":1}]}');
  });

  test('a result is opened one level deep, and a key or a joined column not at all', async () => {
    const all = [{ key: 1, maybe: O.some(2) }];
    const steps = [
      m.innerJoin(all, 'key', 'key', { taken: 'maybe' }),
      m.aggregateBy('taken', {
        deep: m.first('maybe'),
        own: () => O.none,
        tagged: () => ({ _tag: 'Some' }),
      }),
    ];
    expect(await run(all, ...steps)).toStrictEqual([
      { taken: O.some(2), deep: O.some(2), own: undefined, tagged: { _tag: 'Some' } },
    ]);
  });

  test('a key column counts as it was, even if a later one changes the same Date', async () => {
    const date = new Date(0);
    const at = offset => row => (date.setTime(row.n + offset), date);
    expect(
      await run([{ n: 1 }, { n: 2 }, { n: 1 }], m.aggregateBy({ from: at(0), to: at(5) }, {})),
    ).toEqual([
      { from: new Date(1), to: new Date(6) },
      { from: new Date(2), to: new Date(7) },
    ]);
  });

  test.each([0, 1, 3])('attach reads exactly %i ahead for lead, on an endless source', async n => {
    const source = endless();
    const columns = {
      after: m.lead('n', n),
      before: m.lag('n'),
      sum: m.rollingBy('n', 2, m.summing('n')),
    };
    expect(await run(source, m.bindTo('n'), m.attach(columns), m.nth(1))).toEqual(
      O.some({ n: 1, after: 1 + n, before: 0, sum: 1 }),
    );
    expect([source.pulled, source.closed]).toEqual([2 + n, 1]);
  });

  test('an error closes what the collectors of attach and groupJoin have open', async () => {
    const other = endless();
    const open = m.flow(
      m.zipWith(other, row => row),
      m.counting(),
    );
    const failing = m.forEach(throwing(new Error('fatal')));
    for (const step of [
      m.attach({ open, failing }),
      m.groupJoin(SHOPS, 'id', 'id', { open, failing }),
    ]) {
      await expect(async () => run(SHOPS, step, m.toArray())).rejects.toThrow('fatal');
    }
    expect([other.opened, other.closed]).toEqual([2, 2]);
  });

  test('a join matches others that are undefined, null or arrays', async () => {
    const others = [undefined, [1], null, [2], [3, 4]];
    const key = other => (other ? other.length : String(other));
    expect(
      await run(
        ['undefined', 'null', 1, 2],
        m.innerJoin(others, x => x, key),
        m.values(),
        m.toArray(),
      ),
    ).toEqual([undefined, null, [1], [2], [3, 4]]);
  });
});

test("leftJoin and asOfJoin call no column's function where there is no match", () => {
  for (const join of [m.leftJoin, m.asOfJoin]) {
    expect([...join(SHOPS, 'id', 'id', { a: never })([{ id: 0 }])]).toStrictEqual([
      { id: 0, a: undefined },
    ]);
  }
});

test('rows with no match share no result of groupJoin', () => {
  const [a, b] = m.groupJoin([], 'id', 'id', { all: m.toArray() })([{ id: 1 }, { id: 2 }]);
  expect(a.all).not.toBe(b.all);
});

describe('asOfJoin', () => {
  const latest = (time, times, options?) =>
    [...m.asOfJoin(times, 'time', at => at, { at: at => at }, options)([{ time }])][0].at;

  test('compares Dates by their time, and skips invalid ones', () => {
    expect(latest(new Date(5), [new Date(9), new Date(4), new Date(NaN), new Date(1)])).toEqual(
      new Date(4),
    );
    expect(latest(new Date(NaN), [new Date(4)])).toBeUndefined();
  });

  test('takes within as inclusive, for decimals too', () => {
    expect(latest(0.4, [0.1], { within: 0.3 })).toBe(0.1);
    expect(latest(0.41, [0.1], { within: 0.3 })).toBeUndefined();
    expect(latest(2 ** 52 + 11, [2 ** 52], { within: 10 })).toBeUndefined();
    expect(latest(3, [3, -Infinity], { within: 0 })).toBe(3);
    expect(latest(3, [-Infinity], { within: 9 })).toBeUndefined();
  });

  test('refuses a time of another type', () => {
    expect(() => latest(5, [new Date(4)])).toThrow(
      'asOfJoin: expected a key that is a Date, as the first was, got 5',
    );
    expect(() => latest('2026', [4])).toThrow('asOfJoin: expected a key that is a number');
  });
});

test('a function of the row in attach is an error that points to derive', () => {
  expect(() => m.attach({ twice: row => 2 * row.n })).toThrow(/^attach: .*"twice".*use derive/);
});

test.each(['min', 'max', 'first', 'last'])(
  '%s of a selector is that of the selected values',
  name =>
    fc.assert(
      fc.property(rows, all => {
        const expected = m.mapping(row => row.time, m[name]())(all);
        expect(m[name]('time')(all)).toEqual(expected);
        expect(
          mergedInParts(
            2,
            all,
            m[name](row => row.time),
          ),
        ).toEqual(expected);
      }),
      effort(30),
    ),
);

test('a join finds the same matches whether its integer keys lie close together, far apart, or among others', () => {
  const keys = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(-0, 0.5, 1e-20, NaN, '1', 2 ** 31, -(2 ** 31), 1e6, null),
  );
  const lists = fc.oneof(fc.array(fc.integer({ min: -3, max: 3 })), fc.array(keys));
  const itself = x => x;
  fc.assert(
    fc.property(fc.array(keys), lists, (some, more) => {
      const [xs, others] = [
        [0, ...some],
        [1, ...more],
      ];
      const matchesOf = x => others.filter(other => x !== null && [other].includes(x));
      expect([...m.groupJoin(others, itself, itself)(xs)]).toEqual(xs.map(x => [x, matchesOf(x)]));
      expect([...m.intersectionBy(others, itself)(xs)]).toEqual(xs.filter(x => others.includes(x)));
    }),
  );
});

describe('the columns of aggregateBy', () => {
  test.each([
    [
      true,
      {},
      'a column name, an array of names, or a record such as { name: row => … }, got true',
    ],
    ['a', [m.counting()], 'a record of collectors, got [object Array]'],
    ['a', { b: m.take(1) }, 'a collector for "b" (end an operator in toArray())'],
    [[0], { 0: m.counting() }, 'each column to be named once, got "0"'],
  ])('%p and %p are refused with the reason', (columns, collectors, reason) => {
    expect(() => m.aggregateBy(columns, collectors)).toThrow(`aggregateBy: expected ${reason}`);
  });

  test('may be read from a symbol, but not named by one', () => {
    const tag = Symbol('tag');
    expect(m.aggregateBy({ tag }, {})([{ [tag]: 1 }])).toEqual([{ tag: 1 }]);
    for (const columns of [tag, { [tag]: 'a' }]) {
      expect(() => m.aggregateBy(columns, {})).toThrow('a column name that is no symbol');
    }
  });

  test('keep a Date that a later function reuses, with a name between them', () => {
    const date = new Date(0);
    const at = name => row => (date.setTime(row[name]), date);
    const keys = m.aggregateBy({ start: at('from'), id: 'id', end: at('to') }, {});
    expect(keys([{ id: 7, from: 1, to: 2 }])).toEqual([
      { start: new Date(1), id: 7, end: new Date(2) },
    ]);
  });

  test('need rows if any of them is a name', () => {
    const keys = m.aggregateBy({ initial: word => word[0], length: 'length' }, {});
    expect(() => keys(['word'])).toThrow('aggregateBy: expected a row that is an object');
  });
});

test('bind refuses an instance with a getter too', () => {
  expect(() => [...m.bind('n', () => [1])([new Map()])]).toThrow(
    'bind: cannot copy an instance of Map',
  );
});

test('derive replaces a column in its place, and each function sees the input row', async () => {
  for (const run of Object.values(allPaths)) {
    const step = m.derive({ c: row => row.a, a: row => row.a + 1 });
    const rows = await run(
      [
        { a: 1, b: 0 },
        { a: 2, b: 0 },
      ],
      step,
      step,
      m.toArray(),
    );
    expect(JSON.stringify(rows)).toBe('[{"a":3,"b":0,"c":2},{"a":4,"b":0,"c":3}]');
  }
});

test('derive and unpivot refuse an instance with a getter, and unpivot overwrites no column', () => {
  for (const step of [m.derive({}), m.unpivot(['size'], 'name', 'value')]) {
    expect(() => [...step([new Map()])]).toThrow('put select first');
  }
  expect(() => [...m.unpivot(['a'], 'name', 'b')([{ a: 1, b: 2 }])]).toThrow(
    'unpivot: the row already has',
  );
});

test("fullJoin puts an other's key in the row's key columns, which must be names", () => {
  const key = [];
  const keyOf = other => Object.assign(key, [other, -other]);
  expect([...m.fullJoin([1, 2], ['a', 'b'], keyOf, { other: n => n })([])]).toEqual([
    { a: 1, b: -1, other: 1 },
    { a: 2, b: -2, other: 2 },
  ]);
  expect(() => m.fullJoin(SHOPS, row => row.id, 'id', 'from')).toThrow(/^fullJoin: expected names/);
});

test('rowNumber with no order streams, and sortBy with none keeps the order', () => {
  const source = endless();
  expect([m.pipe(source, m.rowNumber(), m.nth(1)), source.pulled]).toEqual([O.some([1, 2]), 2]);
  expect([...m.sortBy()([2, 1])]).toEqual([2, 1]);
});
