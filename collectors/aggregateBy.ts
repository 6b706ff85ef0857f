import { byKey } from '../src/builders/folds/byKey.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { withFinish } from '../src/kernel/fold.js';
import { emptyGroups, forEachEntry, type Table } from '../src/keys/table.js';
import { aggregationOf } from '../src/rows/aggregation.js';
import type { AnyRow } from '../src/rows/row.js';
import type {
  Beside,
  Collectors,
  Columns,
  Flat,
  MayBeNone,
  NoClash,
  NoOperators,
  Results,
  ResultsOfAny,
  Selected,
  TakenBy,
} from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Collector, Step } from '../src/types/steps.js';

/**
 * SQL's GROUP BY: an array with a row for each group, which has the key columns and then the result of
 * each collector.
 *
 * @remarks
 * Groups are in order of first encounter, and keys compare by the equality rule. `null` and
 * `undefined` are one group, which shows the first that was met. A result that is an `Option`
 * is stored as its value, or as `undefined`. It holds the collectors' states for each group.
 *
 * @param columns - What to group by: a name, an array of names, or a record from new names to names
 * or functions. With `[]`, there is one row of totals, even for no input.
 * @param collectors - A collector for each result column, by its name.
 *
 * @see `groupingBy` gives a Map. `attach` keeps every row, and `aggregateAdjacentBy` groups only neighbours.
 *
 * @example
 * ```ts
 * const sales = [{ shop: 'a', total: 4 }, { shop: 'b', total: 1 }, { shop: 'a', total: 2 }];
 * pipe(sales, aggregateBy('shop', { count: counting(), mean: averaging('total') }));
 * // => [{ shop: 'a', count: 2, mean: 3 }, { shop: 'b', count: 1, mean: 1 }]
 * pipe(sales, aggregateBy({ isLarge: sale => sale.total > 1 }, { sum: summing('total') }));
 * // => [{ isLarge: true, sum: 6 }, { isLarge: false, sum: 1 }]
 * ```
 *
 * @buffers @merges @public
 */
export function aggregateBy<C extends Collectors<A>, const K extends Columns<A>, A = TakenBy<C>>(
  columns: K,
  collectors: C & NoClash<Selected<A, K>, C> & NoOperators<C>,
): Collector<
  A,
  Flat<Beside<Selected<A, K>, true extends MayBeNone<K> ? ResultsOfAny<C> : Results<C>>>[]
>;
export function aggregateBy(columns: unknown, collectors: unknown): Collector<unknown, AnyRow[]> {
  requireAtMost('aggregateBy', 2, arguments);
  const { keyOf, group, rowOf, hasKeys } = aggregationOf('aggregateBy', columns, collectors);
  if (!hasKeys) {
    return collectorOf(
      'aggregateBy',
      withFinish(group, states => [rowOf([], states)]),
    );
  }
  const rowsOf = (groups: Table<unknown>, statesOf: Step<unknown, unknown>): AnyRow[] => {
    const rows: AnyRow[] = [];
    forEachEntry(groups, (held, key) => rows.push(rowOf(key, statesOf(held))));
    return rows;
  };
  return collectorOf(
    'aggregateBy',
    byKey(keyOf, group, rowsOf, () => emptyGroups('aggregateBy')),
  );
}
