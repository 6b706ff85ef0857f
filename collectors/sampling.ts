import { leafCollector } from '../src/builders/folds/collector.js';
import { reservoirLeaf, type RandomOptions } from '../src/builders/folds/reservoir.js';
import { requireCount } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';

/**
 * A random sample of `count` elements, in a random order. If there are fewer, it gives them all.
 *
 * @remarks
 * Each element is as likely as any other to be chosen, and is chosen at most once. It holds `count`
 * elements. For a repeatable run, pass a seeded `random`.
 *
 * @param count - How many elements to pick.
 * @param options - `random` replaces `Math.random`, for a result that can be repeated.
 *
 * @example
 * ```ts
 * pipe(range(0, 1000), sampling(3)).length; // => 3
 * ```
 *
 * @buffers @public
 */
export function sampling<A>(count: number, options: RandomOptions = {}): Collector<A, A[]> {
  requireCount('sampling', count);
  return leafCollector('sampling', reservoirLeaf<A>('sampling', count, options));
}
