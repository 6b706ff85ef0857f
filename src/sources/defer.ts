import { open } from '../kernel/cursor.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';
import { requireFunction, requireIterable } from '../support/checks.js';

/**
 * Calls the supplier for an iterable at each traversal. It makes a generator function re-iterable,
 * and puts off a costly source until it is reached.
 *
 * @param supplier - Gives the iterable, once for each traversal.
 *
 * @example
 * ```ts
 * const pair = defer(function* () {
 *   yield* [1, 2];
 * });
 * [...pair, ...pair]; // => [1, 2, 1, 2]
 * ```
 *
 * @public
 */
export function defer<A>(supplier: () => Iterable<A>): Iterable<A> {
  requireFunction('defer', supplier);
  const supplied = viewOf('defer', {
    [Symbol.iterator]: (): Iterator<A> => {
      const source = supplier();
      requireIterable('defer', source);
      return source[Symbol.iterator]();
    },
  });
  return new Lazy(newView('defer', () => open(supplied)));
}
