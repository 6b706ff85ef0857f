import type { Option } from 'fp-ts/lib/Option.js';
import { hasValue } from '../support/option.js';
import type { AnyKey, Primitive } from '../types/inference.js';

/**
 * A step from an `Option` to its value, or to `fallback` if it has none.
 *
 * @remarks
 * It follows a collector, in a `pipe` or in a `flow`. The fallback is a value, and is never called.
 *
 * @param fallback - The result for `none`.
 *
 * @example
 * ```ts
 * pipe([3, 8], find(gt(10)), orElse(null)); // => null
 * pipe([1, 2, 4], partitioningBy(gt(10), flow(max(), orElse(0)))); // => [0, 4]
 * ```
 *
 * @public
 */
export function orElse<B extends Primitive | AnyKey>(fallback: B): <A>(option: Option<A>) => A | B {
  return option => (hasValue('orElse', option) ? option.value : fallback);
}
