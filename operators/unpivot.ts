import { both } from '../src/builders/functions/chain.js';
import { onProperty } from '../src/builders/functions/selectors.js';
import { flattenStage } from '../src/builders/stages/flatten.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { mapStage } from '../src/kernel/stage.js';
import { requireColumnName, requireDistinct } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import { copyCheckFor } from '../src/rows/layout.js';
import { setColumn, type AnyRow } from '../src/rows/row.js';
import type { Beside, NamedColumn, NoClashBut, Unpivoted } from '../src/rows/types.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import type { Operator } from '../src/types/steps.js';

/**
 * SQL's UNPIVOT, or pandas' `melt`: turns some columns of a row into a row each. A new row has the other
 * columns, then the name of one of those, and then its value.
 *
 * @remarks
 * Missing values are kept. To drop them, add `filterBy(valueColumn, isNonNullish)`.
 *
 * @param names - The columns to turn into rows.
 * @param nameColumn - The new column for their names.
 * @param valueColumn - The new column for their values.
 *
 * @example
 * ```ts
 * pipe([{ shop: 'a', q1: 4, q2: 7 }], unpivot(['q1', 'q2'], 'quarter', 'sales'), toArray());
 * // => [{ shop: 'a', quarter: 'q1', sales: 4 }, { shop: 'a', quarter: 'q2', sales: 7 }]
 * ```
 *
 * @merges @public
 */
export function unpivot<
  A extends object,
  const Names extends readonly [] | readonly (keyof A)[],
  Name extends string,
  Value extends string,
>(
  names: Names,
  nameColumn: Name & NoClashBut<A, Name, Names[number]>,
  valueColumn: Value & NoClashBut<A, Value, Names[number]>,
): Operator<
  A,
  Unpivoted<
    A,
    Names,
    Beside<NamedColumn<Name, Names[number]>, NamedColumn<Value, A[Names[number]]>>
  >
>;
export function unpivot(
  names: unknown,
  nameColumn: unknown,
  valueColumn: unknown,
): Operator<unknown, unknown> {
  requireAtMost('unpivot', 3, arguments);
  if (!Array.isArray(names)) fail('unpivot', 'an array of column names', names);
  const [turned, added] = [names, [nameColumn, valueColumn]].map(list => {
    const checked = Array.from(list, name => requireColumnName('unpivot', name));
    requireDistinct('unpivot', checked);
    return checked;
  });
  const gone = new Set(turned.map(String));
  const check = copyCheckFor('unpivot');
  const cellsOf = (row: AnyRow): Cell[] => {
    check(row);
    const rest: AnyRow = {};
    for (const name of Object.keys(row)) if (!gone.has(name)) setColumn(rest, name, row[name]);
    return turned.map(name => ({ rest, name, value: row[name] }));
  };
  const [restOf, ...items] = ['rest', 'name', 'value'].map(field => onProperty('unpivot', field));
  const rowOf = both(joined('unpivot', { names: added, items }), restOf, identity);
  return operatorOf('unpivot', mapStage(cellsOf), flattenStage('unpivot'), mapStage(rowOf));
}

interface Cell {
  /** The other columns of its row. */
  readonly rest: AnyRow;
  readonly name: PropertyKey;
  readonly value: unknown;
}
