// One contender of the race, with the arguments <contender> <suite> <rows> [report…].
import { from } from 'arquero';
import { pipe } from '../../dist/server.js';
import { duckdbOf } from '../../test/support/duckdb.js';
import { serveLong } from '../harness/serve.js';
import { RESHAPING, withOrders } from './reshaping.js';
import { example, QUERIES } from './tpch.js';
import * as inArquero from './tpchInArquero.js';
import { market, WINDOWS } from './windows.js';

const [contender, suite, size, ...chosen] = process.argv.slice(2);
const mapRecord = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));

/** Six digits, nudged so that a sum of cents does not lie just where two roundings part. */
const rounded = value => (typeof value === 'number' ? (value * (1 + 1e-9)).toPrecision(6) : value);

const SUITES = {
  async tpch() {
    const [{ generate }, { sql }, queries] = await Promise.all(
      ['generate', 'sql', 'queries'].map(example),
    );
    const reportOf = name => ({
      millrace: (_, db) => [queries[name](db)].flat(),
      arquero: inArquero[name],
      sql: sql[name],
    });
    return {
      tables: generate(size / 6_000_000, 2),
      reports: Object.fromEntries(QUERIES.map(name => [name, reportOf(name)])),
      answerOf: rows => rows.map(row => mapRecord(row, rounded)),
    };
  },
  windows: () => onTrades(market(Number(size)), WINDOWS),
  reshaping: () => onTrades(withOrders(market(Number(size))), RESHAPING),
};

const onTrades = (tables, reports) => ({
  tables,
  reports,
  // The rows may come in any order. So each column is summed, with a weight that its row's id gives.
  answerOf(rows) {
    const sums = { count: rows.length };
    for (const row of rows) {
      for (const name in row) {
        const term = typeof row[name] === 'string' ? row[name].length : (row[name] ?? 0);
        sums[name] = (sums[name] ?? 0) + term * (1 + ((row.id ?? 0) % 97));
      }
    }
    return mapRecord(sums, rounded);
  },
});

/** Each loads the tables in its own form, and gives the function that runs a report to an array of rows. */
const LOADERS = {
  millrace: tables => report => report.millrace(pipe, tables),
  native: tables => report => report.native(tables),
  arquero(rows) {
    const tables = mapRecord(rows, from);
    return report => report.arquero(tables).objects();
  },
  async duckdb(tables) {
    const { query } = await duckdbOf(tables);
    return report => query(report.sql);
  },
};

async function load() {
  const { tables, reports, answerOf } = await SUITES[suite]();
  return [await LOADERS[contender](tables), reports, answerOf];
}

const [run, reports, answerOf] = await load();
const isWritten = name => contender !== 'native' || reports[name].native;
const names = chosen.length ? chosen : Object.keys(reports).filter(isWritten);
await serveLong(Object.fromEntries(names.map(name => [name, () => run(reports[name])])), answerOf);
