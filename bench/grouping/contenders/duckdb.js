// On one thread. The result stays in DuckDB's own chunks, and is not turned into JavaScript values.
import { DuckDBInstance } from '@duckdb/node-api';

export async function load(rows) {
  const db = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  await db.run(`CREATE TABLE t (shop TEXT, brand TEXT, product TEXT, till INT, clerk INT, customer INT,
    day DOUBLE, items INT, points INT, price DOUBLE)`);
  const appender = await db.createAppender('t');
  for (const r of rows) {
    for (const text of [r.shop, r.brand, r.product]) appender.appendVarchar(text);
    for (const number of [r.till, r.clerk, r.customer]) appender.appendInteger(number);
    appender.appendDouble(+r.day);
    for (const number of [r.items, r.points]) appender.appendInteger(number);
    appender.appendDouble(r.price);
    appender.endRow();
  }
  appender.closeSync();
  return db;
}

const select = columns => db => db.runAndReadAll(`SELECT ${columns} FROM t GROUP BY ALL`);

export const answers = {
  sum: select('shop, sum(items)'),
  means: select('till, avg(items), avg(points), avg(price)'),
  daily: select('day, avg(price)'),
  extremes: select('product, min(price), max(price)'),
  top: select('customer, max(price, 2)'),
  pair: select('shop, brand, sum(items)'),
  six: select('shop, till, count(*), sum(items), sum(points), avg(price), min(price), max(price)'),
  median: select('till, clerk, median(price)'),
  dated: select('shop, day, count(*), sum(price)'),
  wide: select('shop, brand, product, till, clerk, customer, count(*), sum(price)'),
};

export const rowsIn = reader => reader.getRowsJS().map(row => row.flat());
