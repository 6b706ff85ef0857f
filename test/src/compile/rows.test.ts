// The generator keeps a row's columns in variables, and builds it by a copy that is made for its shape.
import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { inspect } from 'node:util';
import { pipeWith } from '../../../src/compile/pipe.js';
import { effort } from '../../support/effort.js';
import { anyKey, twinOf } from '../../support/keys.js';
import { generatedBy, isCalledByGeneratedCode } from './generated.js';

class Inheriting {
  constructor(
    readonly k,
    readonly n,
  ) {}
  a() {}
}

const TAG = Symbol('tag');

const SHAPES = [
  (k, n) => ({ k, n }),
  (k, n) => ({ n, k }),
  (k, n) => ({ k, n, a: 'own' }),
  k => ({ k, n: null }),
  (_, n) => ({ k: undefined, n }),
  k => ({ k }),
  (k, n, key) => ({ k, n, c: key, d: twinOf(key) }),
  (k, n, key) => ({ k, n, c: twinOf(key), e: key }),
  (k, n) => ({
    k,
    get n() {
      return n;
    },
  }),
  (k, n) => ({ k, n, ['__proto__']: { a: 'column' } }),
  (k, n) => ({ k, n, 0: 'first' }),
  (k, n) => ({ k, n, [TAG]: k }),
  (k, n) => Object.defineProperties({ k }, { n: { value: n }, a: { value: 1 } }),
  (k, n) => new Inheriting(k, n),
  (k, n) => Object.assign(Object.create({ n: -1, a: 'inherited' }), { k, n }),
  (k, n) => Object.assign(Object.create({ n }), { k }),
  (k, n) => Object.assign(Object.create(null), { k, n }),
];
const REFUSED = [() => 7, () => null, () => new Map(), () => ({ k: 0, start: 1 })];
const rows = fc
  .array(fc.tuple(fc.nat(SHAPES.length - 1), fc.nat(3), fc.nat(5), anyKey), {
    minLength: 3,
    maxLength: 12,
  })
  .chain(specs =>
    fc.oneof(
      { weight: 9, arbitrary: fc.constant(specs) },
      fc.nat(REFUSED.length - 1).map(at => [...specs, [SHAPES.length + at]]),
    ),
  );

const OTHERS = [0, 1, 1, 3].map((k, n) => ({ k, n }));
const KEYED = fc.sample(anyKey, { seed: 1, numRuns: 60 }).map((key, n) => ({ key, n }));
const names = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'start', 'n', '__proto__', 0, '0');
const shown = value => inspect(value, { depth: null });

/** Each takes two column names, and `see`, which logs what a callback is given. */
const STEPS = {
  innerJoin: (a, b) => m.innerJoin(OTHERS, 'k', 'k', { [a]: 'n', [b]: other => other.k + 10 }),
  leftJoin: a => m.leftJoin(OTHERS, ['k'], ['k'], { [a]: 'n' }),
  groupJoin: a => m.groupJoin(OTHERS, 'k', 'k', { [a]: m.max('n') }),
  'join by any key': (a, b) => m.leftJoin(KEYED, b, 'key', { [a]: 'n' }),
  asOfJoin: a => m.asOfJoin(OTHERS, 'k', 'k', { [a]: 'n' }),
  'asOfJoin forward': a =>
    m.asOfJoin(OTHERS, 'k', 'k', { [a]: 'n' }, { direction: 'forward', strict: true }),
  rangeJoin: a => m.rangeJoin(OTHERS, 'k', ['k', 'n'], { [a]: 'n' }, { closed: true }),
  fillForward: (a, b) => m.attach({ [a]: m.fillForward(b) }),
  aggregateAdjacentBy: (a, b) => m.aggregateAdjacentBy('k', { n: m.counting(), [a]: m.last(b) }),
  lag: (a, b) => m.attach({ [a]: m.lag(b) }),
  lead: (a, b) => m.attach({ [a]: m.lead(b) }),
  rolling: (a, b) => m.attach({ [a]: m.rolling(2, m.first(b)) }),
  perKey: (a, b) => m.perKey(b, m.attach({ [a]: m.lag('k') })),
  total: (a, b) => m.perKey(b, m.attach({ [a]: m.counting() })),
  rank: a => m.attach({ [a]: m.rank('k') }),
  derive: (a, b, see) => m.derive({ [a]: row => see(row)[b], z: row => row[a] }),
  unpivot: (a, b) => m.unpivot([a], b, 'value'),
  fullJoin: a => m.fullJoin(OTHERS, 'k', 'n', { [a]: 'k' }),
  rowNumber: a => m.attach({ [a]: m.rowNumber() }),
  ntile: (a, b) =>
    m.perKey(b, m.attach({ [a]: m.ntile(2, 'k'), p: m.percentRank('k'), q: m.denseRank('k') })),
  select: (a, b) => m.select({ k: 'k', n: 'n', [a]: b }),
  filterBy: a => m.rejectBy(a, 1),
  distinctBy: (a, b) => m.distinctBy([a, b, 'k']),
  differenceBy: a => m.differenceBy([{ k: 1 }], a, 'k'),
  bySymbol: () => m.filterBy(TAG, undefined),
  distinct: () => m.distinct(),
  take: () => m.take(7),
  sortBy: () => m.sortBy('k'),
  look: (_, __, see) => m.tap(see),
  change: (a, _, see) =>
    m.tap(row =>
      Object.defineProperty(see(row), a, {
        value: 'changed',
        enumerable: true,
        writable: true,
        configurable: true,
      }),
    ),
};
const ENDS = {
  toArray: () => m.toArray(),
  aggregateBy: (a, b) =>
    m.aggregateBy({ key: a, k: 'k' }, { last: m.last(b), count: m.counting() }),
  pivot: (a, b) => m.pivot(a, 'k', m.counting(b)),
  'pivot with values': (a, b) => m.pivot(a, 'k', m.countingDistinct(b), [1, null]),
  subtotalsBy: (a, b) => m.subtotalsBy({ key: a, k: 'k' }, { last: m.last(b) }),
  mode: a => m.teeing([m.mode(a), m.averaging('k', { weight: 'n' })]),
  summing: a => m.teeing([m.summing('start'), m.approxDistinct(a)]),
  teeing: (a, _, see) => m.teeing([m.mapping(x => x, m.last(a)), m.last(see), m.last()]),
};
const callsOf = table => fc.tuple(fc.constantFrom(...Object.keys(table)), names, names);

test('random reports give the rows, the callbacks and the errors of the closures', () => {
  const generating = pipeWith({ short: 1, head: 1, hot: 0 });
  const programs = fc.tuple(
    fc.array(callsOf(STEPS), { minLength: 1, maxLength: 5 }),
    callsOf(ENDS),
  );
  fc.assert(
    fc.property(rows, programs, (specs, [operators, end]) => {
      const observe = run => {
        const log = [];
        const see = row => (log.push(shown(row)), row);
        const build =
          table =>
          ([name, a, b]) =>
            table[name](a, b, see);
        // The first step makes new rows, so that no callback changes those of the source.
        const steps = [STEPS.leftJoin('start'), ...operators.map(build(STEPS)), build(ENDS)(end)];
        try {
          return [
            shown(
              run(
                specs.map(([shape, ...fields]) => [...SHAPES, ...REFUSED][shape](...fields)),
                ...steps,
              ),
            ),
            log,
          ];
        } catch (error) {
          return [String(error), log];
        }
      };
      const expected = observe(m.pipe);
      expect(observe(generating)).toEqual(expected);
      expect(observe((source, ...steps) => compile(...steps)(source))).toEqual(expected);
    }),
    effort(600),
  );
});

test('after the first copy, a row that no callback and no result sees is not built', () => {
  const sales = [0, 1, 2, 3].map(k => ({ k, total: 5 }));
  const steps = [
    m.innerJoin(OTHERS, 'k', 'k', { region: 'n' }),
    m.leftJoin(OTHERS, 'region', 'n', { zone: 'k' }),
    m.perKey('zone', m.attach({ before: m.lag('total') })),
    m.attach({ sum: m.rolling(2, m.summing('total')), peak: m.rolling(2, m.max('total')) }),
    m.filterBy('before', m.isNullish),
    m.take(9),
  ];
  const buildersFor = end =>
    generatedBy(() => compile(...steps, end)(sales)).filter(text =>
      text.includes('generatedBuild'),
    );
  expect(buildersFor(m.aggregateBy('zone', { sum: m.summing('total') }))).toHaveLength(1);
  expect(buildersFor(m.toArray())).toHaveLength(2);
});

test('a generated key is that of the closures, and refuses the same elements', () => {
  const countsBy = columns => compile(m.aggregateBy(columns, { count: m.counting() }));
  expect(countsBy('k')([{ k: 1 }])).toEqual([{ k: 1, count: 1 }]);
  expect(() => countsBy('length')(['word'])).toThrow('aggregateBy: expected a row');
  expect(() => compile(m.groupingBy(['k', 'n']))([null])).toThrow(
    'groupingBy: expected an element with "k", got null',
  );
});

describe('a copy is generated', () => {
  const copiesFor = rows => {
    const report = compile(m.leftJoin(OTHERS, 'k', 'k', { other: 'n' }), m.toArray());
    return generatedBy(() => expect(report(rows)).toMatchObject(rows)).length;
  };
  const withColumns = count => ({
    k: 0,
    ...Object.fromEntries(Array.from({ length: count - 1 }, (_, i) => [`c${i}`, i])),
  });

  test('once for each shape, unless the shapes are countless', () => {
    expect(copiesFor([2, 3, 2, 3].map(withColumns))).toBe(2);
    expect(copiesFor([...m.range(1, 51)].map(withColumns))).toBeLessThan(25);
  });

  test('for no row with a name that it could not assign', () => {
    expect(copiesFor([JSON.parse('{ "k": 0, "__proto__": 1 }')])).toBe(0);
  });

  test('for no very wide row', () => {
    expect([20, 2000].map(count => copiesFor([withColumns(count)]))).toEqual([1, 0]);
  });
});

test('pipelines that share a loop keep their own names of columns', () => {
  const pipe = pipeWith({ short: 1, head: 1, hot: 0 });
  for (const name of ['a', 'b'].map(end => 'long'.repeat(1000) + end)) {
    const rows = pipe(OTHERS, m.leftJoin(OTHERS, 'n', 'n', { [name]: 'k' }), m.toArray());
    expect(rows.map(row => row[name])).toEqual([0, 1, 1, 3]);
  }
});

test('the names of columns never enter generated code', () => {
  const name = 'a"]; throw 1; //';
  const report = () =>
    compile(
      m.innerJoin(OTHERS, 'k', 'k', { [name]: 'n' }),
      m.toArray(),
    )([{ k: 1, [`${name}!`]: 0 }]);
  const codes = generatedBy(report);
  expect(codes).toHaveLength(2);
  expect(codes.join()).not.toContain('throw 1');
});

test("a join's other input, and what a window has held back, get loops too", () => {
  const pipe = pipeWith({ short: 2, head: 1, hot: 4 });
  const seen = { other: false, flushed: false };
  const note = where => row => ((seen[where] ||= isCalledByGeneratedCode()), row.k);
  const many = Array.from({ length: 20 }, (_, k) => ({ k }));
  pipe(many.slice(0, 2), m.intersectionBy(many, 'k', note('other')), m.counting());
  pipe(many, m.perKey('k', m.attach({ count: m.counting() })), m.summing(note('flushed')));
  expect(seen).toEqual({ other: true, flushed: true });
});

describe('a run that changes over midway, after a derive', () => {
  const midway = () => pipeWith({ short: 1, head: 2, hot: 0 });
  const derive = m.derive({ one: () => 1 });
  const six = make => Array.from({ length: 6 }, make);

  test('does not see a property that is not enumerable', () => {
    const hidden = six(() => Object.defineProperty({}, 'n', { value: 1 }));
    expect(midway()(hidden, derive, m.filterBy('n', 1), m.counting())).toBe(0);
  });

  test('has equal rows for equal ones with a symbol key', () => {
    expect(
      midway()(
        six(() => ({ [TAG]: 1 })),
        derive,
        m.distinct(),
        m.toArray(),
      ),
    ).toEqual([{ one: 1 }]);
  });

  test("does not see a later change to the source's row", () => {
    const rows = six((_, at) => ({ at, n: 1 }));
    const edit = m.filterBy('at', at => ++rows[at].n);
    const [sum, copies] = midway()(rows, derive, edit, m.teeing([m.summing('n'), m.toArray()]));
    expect([sum, m.summing('n')(copies)]).toEqual([6, 6]);
  });

  test('copies rows of a new shape once code generation has been forbidden', () => {
    const report = compile(derive, m.toArray());
    generatedBy(
      () =>
        expect(report([{ a: 1 }, { b: 2 }])).toEqual([
          { a: 1, one: 1 },
          { b: 2, one: 1 },
        ]),
      () => {
        throw new EvalError('forbidden');
      },
    );
  });
});
