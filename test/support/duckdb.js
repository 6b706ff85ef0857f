// Plain JavaScript, as the benchmarks use it too.
import { DuckDBInstance } from '@duckdb/node-api';

/** A DuckDB on one thread that holds some arrays of rows as tables. Its `query` gives rows. */
export async function duckdbOf(tables) {
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await instance.connect();
  for (const [name, rows] of Object.entries(tables)) await load(connection, name, rows);
  return {
    /** Puts other rows in a table. Their types are those of its columns. */
    async refill(table, rows) {
      const values = rows.map(row => `(${Object.values(row).map(literalOf)})`);
      await connection.run(`DELETE FROM ${table}`);
      if (rows.length) await connection.run(`INSERT INTO ${table} VALUES ${values}`);
    },
    async query(sql) {
      const rows = (await connection.runAndReadAll(sql)).getRowObjectsJS();
      for (const row of rows) {
        for (const name in row) if (typeof row[name] === 'bigint') row[name] = Number(row[name]);
      }
      return rows;
    },
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}

const isNull = value => value === null || value === undefined;

const literalOf = value =>
  isNull(value) ? 'NULL' : typeof value === 'string' ? `'${value}'` : value;

const TYPES = {
  Integer: value => typeof value === 'number' && (value | 0) === value,
  Double: value => typeof value === 'number',
  Boolean: value => typeof value === 'boolean',
  Varchar: value => typeof value === 'string',
};

async function load(connection, table, rows) {
  const columns = Object.keys(rows[0]).map(name => ({
    name,
    type: Object.keys(TYPES).find(type =>
      rows.every(row => isNull(row[name]) || TYPES[type](row[name])),
    ),
  }));
  const schema = columns.map(({ name, type }) => `"${name}" ${type}`).join(', ');
  await connection.run(`CREATE TABLE ${table} (${schema})`);
  const appender = await connection.createAppender(table);
  for (const row of rows) {
    for (const { name, type } of columns) {
      if (isNull(row[name])) appender.appendNull();
      else appender[`append${type}`](row[name]);
    }
    appender.endRow();
  }
  appender.closeSync();
}
