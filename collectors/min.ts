import type { Option } from 'fp-ts/lib/Option.js';
import type { SortKey } from '../src/orders/order.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { unwrapped } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { NameOf, Present } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { leader } from './internal/leader.js';
import { selecting } from './internal/selecting.js';

/**
 * The least of the elements, or of a value selected from each, if there are any. For the element that has
 * that value, use `minBy`.
 *
 * @remarks
 * It skips `null`, `undefined` and `none`, and is `none` if that leaves nothing. Of a `some`, it takes the value.
 * `NaN` never wins over a number.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @see `minBy` gives the element that has the value.
 *
 * @example
 * ```ts
 * pipe([3, NaN, 1], min()); // => some(1)
 * pipe([{ ms: 8 }, { ms: 5 }], min('ms')); // => some(5)
 * ```
 *
 * @merges @public
 */
export function min<A, K extends NameOf<A, SortKey>>(
  selector: K,
): NonEmptyCollector<A, NoInfer<Present<A[K & keyof A]>>, NoInfer<A[K & keyof A]>>;
export function min<A, V extends SortKey, E extends A = A>(
  selector: (value: A) => V,
): NonEmptyCollector<Input<A, E>, NoInfer<Present<V>>, NoInfer<V>>;
export function min<A extends SortKey>(): NonEmptyCollector<A, Present<A>, NoInfer<A>>;
export function min(): Collector<unknown, Option<unknown>> {
  return selecting('min', arguments, leader('min', [], 1, unwrapped));
}
