import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../src/kernel/types.js';
import type { SortKey } from '../src/orders/order.js';
import { requireNoArguments } from '../src/support/checks.js';
import { leader } from './internal/leader.js';

/**
 * The least of elements that are their own keys, if there are any.
 *
 * @remarks
 * A missing key, such as `NaN`, never wins over a real one.
 *
 * @example
 * ```ts
 * pipe([3, NaN, 1], min()); // => some(1)
 * ```
 *
 * @merges @public
 */
export function min<A extends SortKey>(): Collector<A, Option<A>> {
  requireNoArguments('min', arguments);
  return leader<A>('min', [], 1);
}
