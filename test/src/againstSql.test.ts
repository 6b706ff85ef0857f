// Random reports over nullable columns, with ties and empty input, held to DuckDB's answers.
import fc from 'fast-check';
import * as m from 'millrace';
import { duckdbOf } from '../support/duckdb.js';
import { effort } from '../support/effort.js';
import { allPaths } from '../support/paths.js';

const nullable = (...values) => fc.constantFrom(...values, ...values, null, undefined);
const tables = fc
  .array(fc.tuple(nullable('x', 'y'), nullable(1, 2), nullable(0, 1, 2, 5)), { maxLength: 9 })
  .map(rows => rows.map(([a, b, n], id) => ({ id, a, b, n })));
const keys = fc.constantFrom(['a'], ['b'], ['a', 'b']);

let duckdb;
const SAMPLE = [{ id: 0, a: '', b: 0, n: 0 }];
beforeAll(async () => (duckdb = await duckdbOf({ t: SAMPLE, u: SAMPLE })));
afterAll(() => duckdb.close());

const AGGREGATES = {
  'coalesce(sum(n) @, 0)': m.summing('n'),
  'count(*) @': m.counting(),
  'count(n) @': m.counting('n'),
  'count(DISTINCT n) @': m.countingDistinct('n'),
  'avg(n) @': m.averaging('n'),
  'min(n) @': m.min('n'),
  'max(a) @': m.max('a'),
  'median(n) @': m.median('n'),
  'sum(n * b) @ / nullif(sum(b + 0 * n) @, 0)': m.averaging('n', { weight: 'b' }),
  'stddev_samp(n) @': m.deviation('n'),
};
const aggregates = fc.constantFrom(...Object.entries(AGGREGATES));
const on = by => by.map(name => `t.${name} = u.${name}`).join(' AND ');
const over = (by, frame = '') => `OVER (PARTITION BY ${by} ${frame})`;
const windowed = (by, sql, v) => [
  `SELECT *, ${sql} AS v FROM t ORDER BY id`,
  m.perKey(by, m.attach({ v })),
];

/** Each gives a query and its steps, for some key columns and an aggregate, whose `@` is the place of a window. */
const REPORTS = {
  innerJoin: ({ by, u }) => [
    `SELECT t.*, u.id AS v FROM t JOIN u ON ${on(by)} ORDER BY t.id, v`,
    m.innerJoin(u, by, by, { v: 'id' }),
  ],
  'two leftJoins': ({ by, u }) => [
    `SELECT t.*, u.n AS v, w.id AS z FROM t LEFT JOIN u ON ${on(by)} LEFT JOIN u w ON w.b = u.n ORDER BY t.id, u.id, z`,
    m.leftJoin(u, by, by, { v: 'n' }),
    m.leftJoin(u, 'v', 'b', { z: 'id' }),
  ],
  'leftJoin, then aggregateBy': ({ by, u }) => [
    `SELECT u.n AS k, count(*) AS v FROM t LEFT JOIN u ON ${on(by)} GROUP BY k ORDER BY k`,
    m.leftJoin(u, by, by, { k: 'n' }),
    m.aggregateBy('k', { v: m.counting() }),
    m.sortBy('k'),
  ],
  groupJoin: ({ by, u, sql, v }) => [
    `SELECT *, (SELECT ${sql('')} FROM u WHERE ${on(by)}) AS v FROM t ORDER BY id`,
    m.groupJoin(u, by, by, { v }),
  ],
  asOfJoin: ({ by, u }) => [
    `SELECT *, (SELECT max(u.n) FROM u WHERE ${on(by)} AND u.n <= t.n) AS v FROM t ORDER BY id`,
    m.asOfJoin(u, 'n', 'n', { v: 'n' }, { by }),
  ],
  ...Object.fromEntries(
    Object.entries({
      '>=': {},
      '>': { strict: true },
      '<=': { direction: 'forward' },
      '<': { direction: 'forward', strict: true },
    }).map(([operator, options]) => [
      `asOfJoin on ${operator}`,
      ({ u }) => [
        // One of DuckDB 1.5's two plans for this join matches a null time, and the other does not. The CASE drops it.
        `SELECT t.*, CASE WHEN t.n ${operator} u.n THEN u.n END AS v
         FROM t ASOF LEFT JOIN u ON t.b = u.b AND t.n ${operator} u.n ORDER BY t.id`,
        m.asOfJoin(
          u.map(({ b, n }) => ({ other: b, n })),
          'n',
          'n',
          { v: 'n' },
          { by: 'b', otherBy: 'other', ...options },
        ),
      ],
    ]),
  ),
  'asOfJoin on text': ({ u }) => [
    'SELECT t.*, u.a AS v FROM t ASOF LEFT JOIN u ON t.a >= u.a ORDER BY t.id',
    m.asOfJoin(u, 'a', 'a', { v: 'a' }),
  ],
  rangeJoin: ({ u }) => [
    'SELECT t.*, u.id AS v FROM t LEFT JOIN u ON t.n >= coalesce(u.b, -9) AND t.n < coalesce(u.n, 9) ORDER BY t.id, v',
    m.rangeJoin(u, 'n', ['b', 'n'], { v: 'id' }),
  ],
  'a closed rangeJoin': ({ u }) => [
    'SELECT t.*, u.id AS v FROM t LEFT JOIN u ON t.a = u.a AND t.n BETWEEN coalesce(u.b, -9) AND coalesce(u.n, 9) ORDER BY t.id, v',
    m.rangeJoin(u, 'n', ['b', 'n'], { v: 'id' }, { by: 'a', closed: true }),
  ],
  fillForward: ({ by }) =>
    windowed(by, `last_value(n IGNORE NULLS) ${over(by, 'ORDER BY id')}`, m.fillForward('n')),
  mode: ({ by }) => [
    `SELECT ${by}, mode(n ORDER BY id) AS v FROM t GROUP BY ${by} ORDER BY min(id)`,
    m.aggregateBy(by, { v: m.mode('n') }),
  ],
  aggregateAdjacentBy: ({ by, sql, v }) => [
    `SELECT ${by}, ${sql('')} AS v FROM (SELECT *, id - row_number() ${over(by, 'ORDER BY id')} AS run FROM t)
     GROUP BY ${by}, run ORDER BY min(id)`,
    m.aggregateAdjacentBy(by, { v }),
  ],
  'a running window': ({ by, sql, v }) =>
    windowed(by, sql(over(by, 'ORDER BY id')), m.rolling(Infinity, v)),
  aggregateBy: ({ by, sql, v }) => [
    `SELECT ${by}, ${sql('')} AS v FROM t GROUP BY ${by} ORDER BY min(id)`,
    m.aggregateBy(by, { v }),
  ],
  'aggregateBy with no keys': ({ sql, v }) => [
    `SELECT ${sql('')} AS v FROM t`,
    m.aggregateBy([], { v }),
  ],
  fullJoin: ({ by, u }) => [
    `SELECT ${by.map(name => `coalesce(t.${name}, u.${name}) AS ${name}`)}, t.id, u.id AS v FROM t FULL JOIN u ON ${on(by)} ORDER BY t.id, v`,
    m.fullJoin(u, by, by, { v: 'id' }),
    m.select([...by, 'id', 'v']),
  ],
  subtotalsBy: ({ by, sql, v }) => [
    `SELECT ${by}, ${by.length} - bit_count(grouping(${by})) AS level, ${sql('')} AS v, min(id) AS id
     FROM t GROUP BY ROLLUP (${by}) ORDER BY level, min(t.id)`,
    m.subtotalsBy(by, { v, id: m.min('id') }),
    m.sortBy('level', 'id'),
  ],
  pivot: ({ sql, v }) => [
    `SELECT b, ${['y', 'x', 'z'].map(a => `${sql(`FILTER (a = '${a}')`)} AS ${a}`)} FROM t GROUP BY b ORDER BY min(id)`,
    m.pivot('b', 'a', v, ['y', 'x', 'z']),
  ],
  "pivot, as DuckDB's PIVOT": () => [
    "PIVOT t ON a IN ('x', 'y') USING avg(n) GROUP BY b ORDER BY b",
    m.pivot('b', 'a', m.averaging('n')),
    m.select(['b', 'x', 'y']),
    m.sortBy('b'),
  ],
  unpivot: () => [
    'FROM t UNPIVOT INCLUDE NULLS (v FOR name IN (b, n)) ORDER BY id, name',
    m.unpivot(['b', 'n'], 'name', 'v'),
  ],
  'a whole partition': ({ by, sql, v }) => windowed(by, sql(over(by)), v),
  rolling: ({ by, sql, v }) =>
    windowed(by, sql(over(by, 'ORDER BY id ROWS 2 PRECEDING')), m.rolling(3, v)),
  lag: ({ by }) => windowed(by, `lag(n) ${over(by, 'ORDER BY id')}`, m.lag('n')),
  lead: ({ by }) => windowed(by, `lead(n) ${over(by, 'ORDER BY id')}`, m.lead('n')),
  rowNumber: ({ by }) =>
    windowed(by, `row_number() ${over(by, 'ORDER BY n, id')}`, m.rowNumber('n')),
  'rowNumber with no order': ({ by }) =>
    windowed(by, `row_number() ${over(by, 'ORDER BY id')}`, m.rowNumber()),
  denseRank: ({ by }) => windowed(by, `dense_rank() ${over(by, 'ORDER BY n')}`, m.denseRank('n')),
  percentRank: ({ by }) =>
    windowed(by, `percent_rank() ${over(by, 'ORDER BY n')}`, m.percentRank('n')),
  ntile: ({ by }) =>
    windowed(by, `ntile(3) ${over(by, 'ORDER BY n DESC, id')}`, m.ntile(3, m.desc('n'))),
  'ntile with no order': ({ by }) =>
    windowed(by, `ntile(2) ${over(by, 'ORDER BY id')}`, m.ntile(2)),
  rank: ({ by }) => windowed(by, `rank() ${over(by, 'ORDER BY n DESC')}`, m.rank(m.desc('n'))),
};

/** JSON also holds the columns to their order. */
const asJson = rows =>
  JSON.stringify(rows, (_, value) =>
    typeof value === 'number' ? +value.toFixed(9) : (value ?? null),
  );

test.each(Object.entries(REPORTS))("%s gives DuckDB's answer on every path", (_, report) =>
  fc.assert(
    fc.asyncProperty(tables, tables, keys, aggregates, async (t, u, by, [aggregate, v]) => {
      await duckdb.refill('t', t);
      await duckdb.refill('u', u);
      const [query, ...steps] = report({
        by,
        u,
        v,
        sql: window => aggregate.replaceAll('@', window),
      });
      const expected = asJson(await duckdb.query(query));
      for (const run of Object.values(allPaths)) {
        expect(asJson(await run(t, ...steps, m.toArray()))).toBe(expected);
      }
    }),
    effort(40),
  ),
);
