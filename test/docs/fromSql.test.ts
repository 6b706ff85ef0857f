// Runs each row of the two tables in docs/from-sql.md, under its first cell.
import * as m from 'millrace';
import { duckdbOf } from '../support/duckdb.js';
import { read } from '../support/project.js';

const t = [
  { id: 1, a: 'x', b: 1, n: 4 },
  { id: 2, a: 'y', b: 1, n: 9 },
  { id: 3, a: 'x', b: 2, n: 4 },
  { id: 5, a: 'x', b: 1, n: 1 },
  { id: 9, a: 'z', b: 2, n: 7 },
];
const u = [
  { at: 2, a: 'x', w: 10 },
  { at: 5, a: 'x', w: 20 },
  { at: 8, a: 'w', w: 30 },
];
const gaps = [
  { id: 1, n: 1 },
  { id: 2, n: null },
  { id: 3, n: undefined },
];
const nulls = gaps.slice(0, 2);

let duckdb;
beforeAll(async () => (duckdb = await duckdbOf({ t, u, gaps, nulls })));
afterAll(() => duckdb.close());

const on =
  (rows, ...steps) =>
  () =>
    m.pipe(rows, ...steps);
const one = (rows, v, ...before) => on(rows, ...before, m.teeing({ v }));
const over = (v, ...before) => on(t, ...before, m.attach({ v }));
const rounded = value =>
  JSON.parse(
    JSON.stringify(value, (_, each) =>
      typeof each !== 'number' ? (each ?? null) : Number.isNaN(each) ? 'NaN' : +each.toFixed(9),
    ),
  );

/** What a spelling gives, as rows of JSON. */
async function answerOf(spelling) {
  try {
    const result = typeof spelling === 'string' ? await duckdb.query(spelling) : spelling();
    return rounded(m.toPlain()(Symbol.iterator in result ? [...result] : [result]));
  } catch {
    return 'an error';
  }
}

const same = {
  '`filter`, `filterBy`': [
    'FROM t WHERE n > 3 AND b = 1',
    on(
      t,
      m.filter(row => row.n > 3),
      m.filterBy('b', 1),
    ),
  ],
  '`select`, `derive`': [
    'SELECT a, n * b AS v FROM t',
    on(t, m.derive({ v: row => row.n * row.b }), m.select(['a', 'v'])),
  ],
  "`aggregateBy(['a', 'b'], …)`": [
    'SELECT a, b, sum(n) AS v FROM t GROUP BY a, b ORDER BY min(id)',
    on(t, m.aggregateBy(['a', 'b'], { v: m.summing('n') })),
  ],
  '`aggregateBy([], …)`, `teeing`': [
    'SELECT count(*) AS c, sum(n) AS s FROM t',
    on(t, m.teeing({ c: m.counting(), s: m.summing('n') })),
  ],
  '`subtotalsBy`': [
    'SELECT b, 1 - grouping(b) AS level, avg(n) AS v FROM t GROUP BY ROLLUP (b) ORDER BY b',
    on(t, m.subtotalsBy('b', { v: m.averaging('n') })),
  ],
  '`pivot`': [
    'PIVOT t ON a USING max(n) GROUP BY b ORDER BY b',
    on(t, m.pivot('b', 'a', m.max('n'))),
  ],
  '`unpivot`': [
    'FROM gaps UNPIVOT INCLUDE NULLS (v FOR name IN (n)) ORDER BY id',
    on(gaps, m.unpivot(['n'], 'name', 'v')),
  ],
  '`sortBy`, `drop`, `take`': [
    'FROM t ORDER BY n DESC, id OFFSET 1 LIMIT 2',
    on(t, m.sortBy(m.desc('n'), 'id'), m.drop(1), m.take(2)),
  ],
  "`distinctBy(['a', 'b'])`": [
    'SELECT DISTINCT ON (a, b) * FROM t ORDER BY id',
    on(t, m.distinctBy(['a', 'b'])),
  ],
  '`innerJoin`, `leftJoin`': [
    'SELECT t.*, u.w, v.w AS z FROM t JOIN u USING (a) LEFT JOIN u v ON v.at = id ORDER BY id, u.w',
    on(t, m.innerJoin(u, 'a', 'a', 'w'), m.leftJoin(u, 'id', 'at', { z: 'w' })),
  ],
  '`fullJoin`': [
    'SELECT id, a, w FROM t FULL JOIN u USING (a) ORDER BY id, w',
    on(t, m.fullJoin(u, 'a', 'a', 'w'), m.select(['id', 'a', 'w'])),
  ],
  '`groupJoin`': [
    'SELECT *, (SELECT avg(w) FROM u WHERE u.a = t.a) AS v FROM t ORDER BY id',
    on(t, m.groupJoin(u, 'a', 'a', { v: m.averaging('w') })),
  ],
  '`asOfJoin`': [
    'SELECT t.*, w FROM t ASOF LEFT JOIN u ON t.a = u.a AND id >= u.at ORDER BY id',
    on(t, m.asOfJoin(u, 'id', 'at', 'w', { by: 'a' })),
  ],
  '`rangeJoin`': [
    'SELECT t.*, w FROM t LEFT JOIN u ON id BETWEEN u.at AND u.at + 1 ORDER BY id, u.rowid',
    on(t, m.rangeJoin(u, 'id', ['at', other => other.at + 1], 'w', { closed: true })),
  ],
  '`intersectionBy`, `differenceBy`': [
    'FROM t WHERE a IN (SELECT a FROM t INTERSECT SELECT a FROM u) AND id IN (SELECT id FROM t EXCEPT SELECT u.at FROM u) ORDER BY id',
    on(t, m.intersectionBy(u, 'a'), m.differenceBy(u, 'id', 'at')),
  ],
  '`diffBy`': [
    `SELECT count(*) FILTER (gaps.id IS NULL) AS added, count(*) FILTER (t.id IS NULL) AS removed,
       count(*) FILTER (t.id = gaps.id AND t.n IS DISTINCT FROM gaps.n) AS changed
     FROM t FULL JOIN gaps ON t.id = gaps.id`,
    on(t, m.diffBy(gaps, 'id', ['n']), ({ added, removed, changed }) => ({
      added: added.length,
      removed: removed.length,
      changed: changed.length,
    })),
  ],
  '`attach`': ['SELECT *, sum(n) OVER () AS v FROM t ORDER BY id', over(m.summing('n'))],
  '`perKey`': [
    'SELECT *, max(n) OVER (PARTITION BY a) AS v FROM t ORDER BY id',
    on(t, m.perKey('a', m.attach({ v: m.max('n') }))),
  ],
  '`lag`, `lead`': [
    'SELECT *, lag(n) OVER w AS v, lead(n, 2) OVER w AS z FROM t WINDOW w AS (ORDER BY id)',
    on(t, m.attach({ v: m.lag('n'), z: m.lead('n', 2) })),
  ],
  '`fillForward`': [
    'SELECT *, last_value(n IGNORE NULLS) OVER (ORDER BY id) AS v FROM gaps ORDER BY id',
    on(gaps, m.attach({ v: m.fillForward('n') })),
  ],
  '`rank`': [
    'SELECT *, rank() OVER (ORDER BY n DESC) AS v FROM t ORDER BY id',
    over(m.rank(m.desc('n'))),
  ],
  '`denseRank`': [
    'SELECT *, dense_rank() OVER (ORDER BY n) AS v FROM t ORDER BY id',
    over(m.denseRank('n')),
  ],
  '`rowNumber`': [
    'SELECT *, row_number() OVER (ORDER BY n, id) AS v FROM t ORDER BY id',
    over(m.rowNumber('n')),
  ],
  '`percentRank`, `ntile`': [
    'SELECT *, percent_rank() OVER (ORDER BY n) AS v, ntile(2) OVER (ORDER BY id) AS z FROM t ORDER BY id',
    on(t, m.attach({ v: m.percentRank('n'), z: m.ntile(2) })),
  ],
  '`rolling(n, …)`': [
    'SELECT *, avg(n) OVER (ORDER BY id ROWS 2 PRECEDING) AS v FROM t',
    over(m.rolling(3, m.averaging('n'))),
  ],
  '`rolling(Infinity, …)`': [
    'SELECT *, sum(n) OVER (ORDER BY id ROWS UNBOUNDED PRECEDING) AS v FROM t',
    over(m.rolling(Infinity, m.summing('n'))),
  ],
  '`rollingBy`': [
    'SELECT *, sum(n) OVER (ORDER BY id RANGE 2 PRECEDING) AS v FROM t',
    over(m.rollingBy('id', 3, m.summing('n'))),
  ],
  '`counting`, `summing`, `averaging`': [
    'SELECT [count(*), sum(n), avg(n)] AS v FROM t',
    one(t, m.teeing([m.counting(), m.summing('n'), m.averaging('n')])),
  ],
  '`min`, `max`': [
    'SELECT [min(n), max(n)] AS v FROM gaps',
    one(gaps, m.teeing([m.min('n'), m.max('n')])),
  ],
  '`first`, `last`': [
    'SELECT [first(n), last(n)] AS v FROM gaps',
    one(gaps, m.teeing([m.first('n'), m.last('n')])),
  ],
  '`mode`': [
    'SELECT mode(a ORDER BY id) AS v FROM t',
    on(t, m.aggregateBy([], { v: m.mode('a') })),
  ],
  '`deviation`': ['SELECT stddev_samp(n) AS v FROM t', one(t, m.deviation('n'))],
  '`correlating(x, y)`': [
    'SELECT [corr(n, id), covar_samp(n, id), regr_slope(n, id), regr_intercept(n, id)] AS v FROM t',
    one(
      t,
      m.flow(m.correlating('id', 'n'), ({ value }) => [
        value.correlation,
        value.covariance,
        value.slope,
        value.intercept,
      ]),
    ),
  ],
  '`quantile`, `median`': [
    'SELECT [percentile_cont(0.9) WITHIN GROUP (ORDER BY n), median(n)] AS v FROM t',
    one(t, m.teeing([m.quantile(0.9, 'n'), m.median('n')])),
  ],
  '`approxQuantile`': [
    'SELECT round(approx_quantile(range::DOUBLE, 0.5), -2) AS v FROM range(1000)',
    one(
      m.range(0, 1000),
      m.flow(m.approxQuantile(0.5), ({ value }) => 100 * Math.round(value / 100)),
    ),
  ],
  "`counting('n')`, `countingDistinct`": [
    'SELECT [count(n), count(DISTINCT n)]::INT[] AS v FROM gaps',
    one(gaps, m.teeing([m.counting('n'), m.countingDistinct('n')])),
  ],
  '`approxDistinct`': [
    'SELECT approx_count_distinct(a) AS v FROM t',
    one(t, m.approxDistinct('a')),
  ],
  '`binningBy`': [
    'SELECT count(*) AS v FROM t GROUP BY CASE WHEN n < 4 THEN 0 WHEN n < 9 THEN 1 ELSE 2 END ORDER BY min(n)',
    on(
      t,
      m.binningBy('n', [4, 9], m.counting()),
      m.map(bin => ({ v: bin.result })),
    ),
  ],
};

const vs = (...values) => values.map(v => ({ v }));
const justV = m.map(({ v }) => ({ v }));

/** The SQL and its answer, then the pipeline and its own. */
const different = {
  'The sum of no rows': [
    'SELECT sum(n) AS v FROM t WHERE false',
    vs(null),
    one([], m.summing('n')),
    vs(0),
  ],
  '`null` in `WHERE`': [
    'SELECT count(*) AS v FROM nulls WHERE n <> 1',
    vs(0),
    one(nulls, m.counting(), m.rejectBy('n', 1)),
    vs(1),
  ],
  '`null` as the key of `diffBy`': [
    'SELECT count(*) FILTER (b.id IS NULL) AS v FROM nulls FULL JOIN nulls b USING (n)',
    vs(1),
    one(
      nulls,
      m.flow(m.diffBy(nulls, 'n', ['id']), diff => diff.added.length),
    ),
    vs(0),
  ],
  'A running sum with ties': [
    'SELECT sum(n) OVER (ORDER BY n) AS v FROM t',
    vs(1, 9, 9, 16, 25),
    on(t, m.sortBy('n'), m.attach({ v: m.rolling(Infinity, m.summing('n')) }), justV),
    vs(1, 5, 9, 16, 25),
  ],
  'The start of a window by key': [
    'SELECT count(*) OVER (ORDER BY id RANGE 1 PRECEDING) AS v FROM nulls',
    vs(1, 2),
    on(nulls, m.attach({ v: m.rollingBy('id', 1, m.counting()) }), justV),
    vs(1, 1),
  ],
  'Equal keys in a window by key': [
    'SELECT count(*) OVER (ORDER BY n RANGE 1 PRECEDING) AS v FROM t WHERE n = 4',
    vs(2, 2),
    on(t, m.filterBy('n', 4), m.attach({ v: m.rollingBy('n', 1, m.counting()) }), justV),
    vs(1, 2),
  ],
  'The approximate percentile of a few rows': [
    'SELECT approx_quantile(n, 0.99) AS v FROM (VALUES (1), (100)) AS few(n)',
    vs(100),
    one([1, 100], m.approxQuantile(0.99)),
    vs(99.01),
  ],
  '`NaN` in a correlation': [
    "SELECT corr(x, y) AS v FROM (VALUES (1, 1), (2, 'NaN'::DOUBLE), (3, 2)) AS few(x, y)",
    'an error',
    one(
      [
        [1, 1],
        [2, NaN],
        [3, 2],
      ],
      m.flow(m.correlating(0, 1), ({ value }) => value.correlation),
    ),
    vs('NaN'),
  ],
  '`NaN` in an order': [
    "SELECT v FROM (VALUES (1), ('NaN'::DOUBLE)) AS few(v) ORDER BY v DESC",
    vs('NaN', 1),
    on(vs(1, NaN), m.sortBy(m.desc('v'))),
    vs(1, 'NaN'),
  ],
};

test('every row is run', () => {
  const firstCells = read('docs/from-sql.md')
    .split('\n## ')
    .slice(1)
    .map(section => [...section.matchAll(/^\| (.*?) +\|/gm)].slice(2).map(([, cell]) => cell));
  expect(firstCells).toEqual([Object.keys(same), Object.keys(different)]);
});

test.each(Object.entries(same))("%s gives DuckDB's answer", async (_, [sql, pipeline]) => {
  const expected = rounded(await duckdb.query(sql));
  expect(expected).not.toEqual([]);
  expect(await answerOf(pipeline)).toEqual(expected);
});

test.each(Object.entries(different))(
  '%s differs as the page says',
  async (_, [sql, theirs, pipeline, ours]) => {
    expect([await answerOf(sql), await answerOf(pipeline)]).toEqual([theirs, ours]);
  },
);
