import type { Option } from 'fp-ts/lib/Option.js';
import type { OrderOrName, PresentKey, ShownToOrder } from '../src/orders/order.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { leader } from './internal/leader.js';

/**
 * The least element by these orders, if there is one. If several tie, it gives the first.
 *
 * @remarks
 * It skips an element whose keys are all `null`, `undefined` or `none`. `NaN` never wins over a number. With no
 * order, an element is its own key.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `min` gives the value in place of its element. `minAll` keeps ties, and `bottom` gives several.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb', 'cc', 'd'], minBy(s => s.length)); // => some('a')
 * ```
 *
 * @merges @public
 */
export function minBy<A, E extends A = A>(
  ...orders: [
    Selector<A, PresentKey, E> | ShownToOrder<Shared<A, E>>,
    ...OrderOrName<Shared<A, E>, E>[],
  ]
): NonEmptyCollector<Input<A, E>, E>;
export function minBy<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Collector<Input<A, E>, Option<E>>;
export function minBy<A>(...orders: OrderOrName<A>[]): Collector<A, Option<A>> {
  return leader('minBy', orders, 1);
}
