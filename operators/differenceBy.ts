import type { Operator } from '../src/kernel/types.js';
import { byMembership } from './internal/byMembership.js';

/**
 * Keeps the elements whose key is absent from `others`. Duplicates stay.
 *
 * @remarks
 * Keys compare by the equality rule. Linear time: each run reads `others` once, at its first
 * element, and holds their keys.
 *
 * @example
 * ```ts
 * pipe([{ id: 1 }, { id: 2 }], differenceBy([{ id: 2 }], x => x.id), toArray()); // => [{ id: 1 }]
 * ```
 *
 * @buffers @public
 */
export function differenceBy<A, B = A>(
  others: Iterable<B>,
  key: (value: NoInfer<A> | B) => unknown,
): Operator<A, A>;
export function differenceBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A>;
export function differenceBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A> {
  return byMembership('differenceBy', others, key, false);
}
