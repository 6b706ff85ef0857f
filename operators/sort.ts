import { operatorOf } from '../src/builders/stages/operator.js';
import type { SortKey } from '../src/orders/order.js';
import { rankingOf } from '../src/orders/ranking.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { sortingStages } from './internal/sorting.js';

/**
 * Sorts numbers, strings, Dates or other keys in ascending order. Numbers sort by value, not as text.
 *
 * @remarks
 * Costs as `sortBy` does.
 *
 * @example
 * ```ts
 * pipe([10, null, 9, 100], sort(), toArray()); // => [9, 10, 100, null]
 * ```
 *
 * @buffers @merges @public
 */
export function sort<A extends SortKey>(none?: never): Operator<A, A>;
export function sort<A extends SortKey>(): Operator<A, A> {
  requireNoArguments('sort', arguments);
  return operatorOf('sort', ...sortingStages('sort', rankingOf('sort', [])));
}
