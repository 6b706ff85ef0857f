import type { Operator } from '../src/kernel/types.js';
import { byMembership } from './internal/byMembership.js';

/**
 * Keeps the elements whose key is present in `others`. Duplicates stay.
 *
 * @remarks
 * Costs and compares as `differenceBy` does.
 *
 * @example
 * ```ts
 * pipe([{ id: 1 }, { id: 2 }], intersectionBy([{ id: 2 }], x => x.id), toArray()); // => [{ id: 2 }]
 * ```
 *
 * @buffers @public
 */
export function intersectionBy<A, B = A>(
  others: Iterable<B>,
  key: (value: NoInfer<A> | B) => unknown,
): Operator<A, A>;
export function intersectionBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A>;
export function intersectionBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A> {
  return byMembership('intersectionBy', others, key, true);
}
