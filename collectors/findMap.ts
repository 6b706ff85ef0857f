import type { Option } from 'fp-ts/lib/Option.js';
import { composite } from '../src/kernel/chain.js';
import { choosing } from '../src/kernel/choosing.js';
import type { Collector } from '../src/kernel/types.js';
import { first } from './first.js';

/**
 * The first `some` that a function gives for an element.
 *
 * @example
 * ```ts
 * pipe([-4, 9, 16], findMap(n => (n < 0 ? O.none : O.some(Math.sqrt(n))))); // => O.some(3)
 * ```
 *
 * @stops @merges @public
 */
export function findMap<A, B>(f: (value: A) => Option<B>): Collector<A, Option<B>> {
  return composite('findMap', choosing('findMap', f), first());
}
