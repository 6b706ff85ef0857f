import ts from 'typescript';
import { generate } from '../../examples/tpch/generate.js';
import * as queries from '../../examples/tpch/queries.js';
import { sql } from '../../examples/tpch/sql.js';
import { duckdbOf } from '../support/duckdb.js';
import { read, tsc } from '../support/project.js';

// At this scale the rarest answers have a row or two. This seed leaves none empty.
const database = generate(0.02, 2);
let duckdb;
beforeAll(async () => (duckdb = await duckdbOf(database)));
afterAll(() => duckdb.close());

/** DuckDB's sums are not compensated, so fractions agree to eleven digits or so. */
const nearly = row =>
  Object.fromEntries(
    Object.entries(row).map(([name, value]) => [
      name,
      typeof value === 'number' && value !== 0
        ? expect.closeTo(value, 10 - Math.log10(Math.abs(value)))
        : value,
    ]),
  );

test.each(Array.from({ length: 22 }, (_, i) => `q${i + 1}`))(
  "%s gives DuckDB's answer, which is not empty",
  async name => {
    const expected = await duckdb.query(sql[name]);
    expect(expected.length).toBeGreaterThan(0);
    expect(Object.values(expected[0])).not.toContain(null);
    expect([queries[name](database)].flat()).toEqual(expected.map(nearly));
  },
);

test('the same seed gives the same rows', () => {
  expect(generate(0.001, 7)).toEqual(generate(0.001, 7));
  expect(generate(0.001, 7)).not.toEqual(generate(0.001, 8));
});

test('the queries compile', () => {
  expect(tsc('examples/tpch')).toBe('');
});

test('no pipe has a cast, a ! or an annotation', () => {
  const source = read('examples/tpch/queries.ts');
  const file = ts.createSourceFile('queries.ts', source, ts.ScriptTarget.Latest, true);
  const pipes = [];
  const found = [];
  const visit = (node, isInPipe) => {
    if (isInPipe && (ts.isTypeNode(node) || ts.isNonNullExpression(node))) {
      found.push(node.getText());
    }
    const isPipe = ts.isCallExpression(node) && node.expression.getText() === 'pipe';
    if (isPipe) pipes.push(node);
    node.forEachChild(child => visit(child, isInPipe || isPipe));
  };
  visit(file, false);
  expect(pipes.length).toBeGreaterThan(22);
  expect(found).toEqual([]);
});
