import { nullIfMissing } from '../src/keys/keyIndex.js';
import { aggregationOf } from '../src/rows/aggregation.js';
import type {
  Beside,
  Collectors,
  Columns,
  Flat,
  NoClash,
  NoOperators,
  Results,
  Selected,
  TakenBy,
} from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { foldingRuns } from './internal/foldingRuns.js';

/**
 * The rows of `aggregateBy`, for each run of neighbours with equal keys.
 *
 * @remarks
 * It streams, and holds the collectors' states for one run. A key that comes again later starts a new row. Missing
 * keys are equal, as in `aggregateBy`.
 *
 * @param columns - What a run has in common: a name, an array of names, or a record from new names to names or
 * functions.
 * @param collectors - A collector for each result column, by its name.
 *
 * @example
 * ```ts
 * const games = [{ won: true }, { won: true }, { won: false }, { won: true }];
 * pipe(games, aggregateAdjacentBy('won', { streak: counting() }), toArray());
 * // => [{ won: true, streak: 2 }, { won: false, streak: 1 }, { won: true, streak: 1 }]
 * ```
 *
 * @public
 */
export function aggregateAdjacentBy<
  C extends Collectors<A>,
  const K extends Columns<A>,
  A = TakenBy<C>,
>(
  columns: K,
  collectors: C & NoClash<Selected<A, K>, C> & NoOperators<C>,
): Operator<A, Flat<Beside<Selected<A, K>, Results<C>>>>;
export function aggregateAdjacentBy(
  columns: unknown,
  collectors: unknown,
): Operator<unknown, unknown> {
  requireAtMost('aggregateAdjacentBy', 2, arguments);
  const { keyOf, group, rowOf } = aggregationOf('aggregateAdjacentBy', columns, collectors);
  return foldingRuns('aggregateAdjacentBy', keyOf, group, rowOf, nullIfMissing);
}
