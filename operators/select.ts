import { mapOperator } from '../src/builders/stages/operator.js';
import { needRows, selectorsByName } from '../src/rows/columns.js';
import { computed } from '../src/rows/computed.js';
import { requireRow } from '../src/rows/row.js';
import type { Columns, Projected } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { ignore } from '../src/support/functions.js';
import type { Operator } from '../src/types/steps.js';

/**
 * SQL's SELECT: turns each element into a new plain row with just these columns, in this order.
 *
 * @remarks
 * It reads any object, through getters too. So it is the step that turns the instances of an ORM, such as
 * Mongoose or Sequelize, into rows that the joins and `attach` can copy.
 *
 * JavaScript puts names that are whole numbers, such as years, before all others, whatever their order here.
 *
 * @param columns - A name, an array of names, or a record from new names to names or functions.
 *
 * @example
 * ```ts
 * const sales = [{ shop: 'a', price: '2.50', note: '' }];
 * pipe(sales, select(['price', 'shop']), toArray()); // => [{ price: '2.50', shop: 'a' }]
 * pipe(sales, select({ name: 'shop', price: sale => Number(sale.price) }), toArray());
 * // => [{ name: 'a', price: 2.5 }]
 * ```
 *
 * @merges @public
 */
export function select<A, const C extends Columns<A>>(columns: C): Operator<A, Projected<A, C>>;
export function select(columns: unknown): Operator<unknown, unknown> {
  requireAtMost('select', 1, arguments);
  const { names, items } = selectorsByName('select', columns);
  const check = needRows(items) ? (row: unknown) => requireRow('select', row) : ignore;
  return mapOperator('select', computed({ step: 'select', names, mode: 'new', check }, items));
}
