import type { OrderOrName } from '../src/orders/order.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';
import { tiesForFirst } from './internal/ties.js';

/**
 * Every element that ties for least by these orders, in order of encounter.
 *
 * @remarks
 * It skips an element whose keys are all `null` or `undefined`. `NaN` never wins over a number. With no
 * order, an element is its own key. It holds only
 * the ties so far.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `minBy` gives only the first of them, and `bottom` a fixed number.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb', 'cc', 'd'], minAll(s => s.length)); // => ['a', 'd']
 * ```
 *
 * @buffers @merges @public
 */
export function minAll<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Collector<Input<A, E>, E[]>;
export function minAll<A>(...orders: OrderOrName<A>[]): Collector<A, A[]> {
  return tiesForFirst('minAll', orders, 1);
}
