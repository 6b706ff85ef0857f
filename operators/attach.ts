import { operatorOf } from '../src/builders/stages/operator.js';
import { foldIn } from '../src/kernel/foldMarks.js';
import type { WindowFunction } from '../src/kernel/logic.js';
import { attached } from '../src/rows/attached.js';
import { byName } from '../src/rows/columns.js';
import { copying } from '../src/rows/layout.js';
import { stagesOver, windowFunctionIn } from '../src/rows/over.js';
import { overAll } from '../src/rows/overAll.js';
import type {
  Collectors,
  Extended,
  NoClash,
  NoOperators,
  Results,
  TakenBy,
} from '../src/rows/types.js';
import { fail, requireAtMost, show } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * SQL's OVER: adds columns to each row, whose values come from the rows around it. A column is a window
 * step such as `lag`, `rank` or `rolling`, or a collector of all the rows.
 *
 * @remarks
 * Rows keep their order, and each is a new object. An `Option` is stored as its value, or as `undefined`.
 * The columns do not see each other. For a column that is a function of the row, use `derive`.
 *
 * It streams with `lag`, `rolling` and `rollingBy`, and reads `n` rows ahead for `lead`. With a rank or a
 * collector it holds all the rows. Inside `perKey` it works on each key's rows, and still keeps
 * their order. So with `lead`, a row and all after it wait until that row's key comes again.
 *
 * @param columns - For each new column, a collector or a window step such as `lag`, `rank` or
 * `rolling`.
 *
 * @see `derive` adds columns from the row alone. `aggregateBy` gives one row for each group.
 *
 * @example
 * ```ts
 * pipe([{ n: 5 }, { n: 3 }], attach({ before: lag('n'), total: summing('n') }), toArray());
 * // => [{ n: 5, before: undefined, total: 8 }, { n: 3, before: 5, total: 8 }]
 * ```
 *
 * @buffers @public
 */
export function attach<C extends Collectors<A>, A extends object = TakenBy<C> & object>(
  columns: C & NoClash<A, C> & NoOperators<C, '~column'>,
): Operator<A, Extended<A, Results<C>>>;
export function attach(columns: unknown): Operator<unknown, unknown> {
  requireAtMost('attach', 1, arguments);
  const { names, items } = byName('attach', 'a record of columns', columns, windowFunctionOf);
  const layout = copying('attach', names, 'add');
  const stages = stagesOver('attach', items, layout.check, attached(layout, items));
  return operatorOf('attach', ...stages);
}

function windowFunctionOf(column: unknown, name: PropertyKey): WindowFunction {
  if (typeof column === 'function') {
    const fold = foldIn(column);
    const found = windowFunctionIn(column) ?? (fold && (overAll(fold) as WindowFunction));
    if (found) return found;
  }
  const expected = `a collector or a window step for ${show(name)} (for a function of the row, use derive)`;
  return fail('attach', expected, column);
}
