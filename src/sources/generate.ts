import { sourceOf } from '../builders/source.js';
import { requireFunction } from '../support/checks.js';

/**
 * An endless sequence that calls the supplier for each element.
 *
 * @param supplier - Gives the next element.
 *
 * @example
 * ```ts
 * let id = 0;
 * pipe(generate(() => ++id), take(3), toArray()); // => [1, 2, 3]
 * ```
 *
 * @public
 */
export function generate<A>(supplier: () => A): Iterable<A> {
  requireFunction('generate', supplier);
  return sourceOf('generate', () => () => supplier());
}
