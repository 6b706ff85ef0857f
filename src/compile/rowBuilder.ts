import { blankRow, copyOfRow, setColumn, type AnyRow } from '../rows/row.js';
import { evaluate } from './evaluate.js';

/** Copies a row, and adds some columns, which are given as a name and a value in turn. */
type Build = (row: object, ...columns: unknown[]) => AnyRow;

/** Rows of more shapes than this at one place are copied as the closures copy them. */
const MAX_SHAPES = 4;
/** V8 keeps a wider row as a hash table anyway. */
const MAX_COLUMNS = 120;

/**
 * Builds the rows at one place in a loop. For each shape that it meets, it generates a copy with a store
 * for each column, which V8 can specialize, as the benchmark's reports need. It remembers only names.
 */
export class RowBuilder {
  private shapes = 0;
  build: Build = (row, ...columns) => {
    const keys = Object.keys(row);
    if (this.shapes < MAX_SHAPES && keys.length <= MAX_COLUMNS) {
      this.shapes++;
      const names = columns.filter((_, i) => i % 2 === 0) as PropertyKey[];
      this.build = generatedBuild(keys, names, this.build);
    }
    const result = copyOfRow(row);
    for (let i = 0; i < columns.length; i += 2) {
      setColumn(result, columns[i] as PropertyKey, columns[i + 1]);
    }
    return result;
  };
}

/**
 * A build for the rows that have just these keys and are to get just these names. It leaves others to
 * `otherwise`. It fills a clone of a blank row. A literal with computed keys is quicker in a lone pipeline,
 * but took twice as long in the benchmark's window reports, where rows of several shapes are built.
 */
function generatedBuild(
  keys: readonly string[],
  names: readonly PropertyKey[],
  otherwise: Build,
): Build {
  const columns = names.map((_, i) => `name${i}, value${i}`).join(', ');
  const code = `
    const [${keys.map((_, i) => `key${i}`)}] = keys;
    const [${names.map((_, i) => `expected${i}`)}] = names;
    const { hasOwnProperty } = Object.prototype;
    function fits(row) {
      let i = 0;
      for (const key in row) if (key !== keys[i++] || !hasOwnProperty.call(row, key)) return false;
      return i === keys.length;
    }
    return function generatedBuild(row, ${columns}) {
      if (${names.map((_, i) => `name${i} !== expected${i} || `).join('')}!fits(row)) return otherwise(row, ${columns});
      const result = { ...blank };
      ${keys.map((_, i) => `result[key${i}] = row[key${i}];`).join(' ')}
      ${names.map((_, i) => `result[expected${i}] = value${i};`).join(' ')}
      return result;
    };`;
  const blank = compact(blankRow([...keys, ...names]));
  // Code generation may have been forbidden since the loop was made, as it is in workerd after start-up.
  return evaluate<Build>(code, { keys, names, blank, otherwise }) ?? otherwise;
}

/** V8 gives a parsed object, and its clones, one block for all columns. The benchmark's window reports gain by it. */
const compact = (blank: AnyRow): AnyRow =>
  Object.assign(
    JSON.parse(JSON.stringify(blank, (_, value: unknown) => value ?? null)) as AnyRow,
    blank,
  );
