import { type AnyRow, copyOfRow, setColumn } from '../rows/row.js';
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
    if (this.shapes < MAX_SHAPES) {
      this.shapes++;
      const names = columns.filter((_, i) => i % 2 === 0) as PropertyKey[];
      this.build = generatedBuild(Object.keys(row), names, this.build) ?? this.build;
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
 * `otherwise`. V8 inlines a constructor, as it does not a spread. The blank row keeps the shape alive between
 * runs, and with it the optimized code.
 */
function generatedBuild(
  keys: readonly string[],
  names: readonly PropertyKey[],
  otherwise: Build,
): Build | undefined {
  // To assign a name such as `__proto__` might not make a column.
  const isAssignable = [...keys, ...names].every(name => !(name in Object.prototype));
  if (!isAssignable || keys.length > MAX_COLUMNS) return undefined;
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
    function Row(row, ${columns}) {
      ${keys.map((_, i) => `this[key${i}] = row[key${i}];`).join(' ')}
      ${names.map((_, i) => `this[expected${i}] = value${i};`).join(' ')}
    }
    Row.prototype = Object.prototype;
    function generatedBuild(row, ${columns}) {
      if (${names.map((_, i) => `name${i} !== expected${i} || `).join('')}!fits(row)) return otherwise(row, ${columns});
      return new Row(row, ${columns});
    }
    return Object.assign(generatedBuild, { blank: new Row({}) });`;
  // Code generation may have been forbidden since the loop was made, as it is in workerd after start-up.
  return evaluate<Build>(code, { keys, names, otherwise });
}
