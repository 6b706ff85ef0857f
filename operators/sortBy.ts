import { passThrough } from '../src/builders/flow.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import type { OrderOrName } from '../src/orders/order.js';
import { rankingOf } from '../src/orders/ranking.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';
import { sortingStages } from './internal/sorting.js';

/**
 * Sorts by the first order, with each later one breaking ties. Remaining ties keep their order.
 *
 * @remarks
 * A selector runs at most once per element, and missing keys come last. With no order, the
 * elements stay as they are. It holds all the elements, and takes O(n log n).
 *
 * If `take(k)`, `first` or `nth` follows, it holds only the k elements that are needed, and takes
 * O(n log k). Maps, `indexed` and `drop` may stand in between.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * pipe(['bb', 'c', 'aa'], sortBy(desc(s => s.length), s => s), toArray()); // => ['aa', 'bb', 'c']
 * ```
 *
 * @buffers @merges @public
 */
export function sortBy<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Operator<Input<A, E>, E>;
export function sortBy<A>(...orders: OrderOrName<A>[]): Operator<A, A> {
  if (!orders.length) return passThrough('sortBy');
  return operatorOf('sortBy', ...sortingStages('sortBy', rankingOf('sortBy', orders)));
}
