import { mapOperator } from '../src/builders/stages/operator.js';
import { byName } from '../src/rows/columns.js';
import { computed } from '../src/rows/computed.js';
import { copying } from '../src/rows/layout.js';
import type { Derived, Selected } from '../src/rows/types.js';
import { requireAtMost, requireCallback } from '../src/support/checks.js';
import type { Operator, Step } from '../src/types/steps.js';

/**
 * Gives a copy of each row, with a column for each of these functions. A column that the row has already
 * is replaced in its place, and takes the new type.
 *
 * @remarks
 * Each function sees the input row, and not the other new columns. To use one in another, call `derive`
 * twice. For a column that depends on other rows, use `attach`.
 *
 * @param columns - For each column, a function of the row.
 *
 * @see `select` keeps only the columns that you name. `attach` adds columns that depend on other rows.
 *
 * @example
 * ```ts
 * pipe([{ price: '2.5', n: 4 }], derive({ price: row => Number(row.price), isBulk: row => row.n > 3 }), toArray());
 * // => [{ price: 2.5, n: 4, isBulk: true }]
 * ```
 *
 * @merges @public
 */
export function derive<
  C extends { readonly [name: string]: (row: A) => unknown },
  A extends object = ReadBy<C> & object,
>(columns: C): Operator<A, Derived<A, Selected<A, C>>>;
export function derive(columns: unknown): Operator<unknown, unknown> {
  requireAtMost('derive', 1, arguments);
  const { names, items } = byName('derive', 'a record such as { name: row => … }', columns, f => {
    requireCallback('derive', f);
    return f as Step<unknown, unknown>;
  });
  return mapOperator('derive', computed(copying('derive', names, 'replace'), items));
}

/** What all of some functions take. Outside a `pipe`, nothing else says what the rows are. */
type ReadBy<C> = C[keyof C] extends (row: infer A) => unknown ? A : unknown;
