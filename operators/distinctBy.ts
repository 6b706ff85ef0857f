import type { Input } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';
import { requireFunction } from '../src/support/checks.js';
import { firstPerKey } from './internal/firstPerKey.js';

/**
 * Keeps the first element with each key, and passes it on at once.
 *
 * @remarks
 * Keys compare by the equality rule, so an array is a composite key. Linear time; it holds the
 * keys.
 *
 * @example
 * ```ts
 * pipe(['ABQ', 'ALB', 'CHI'], distinctBy(code => code[0]), toArray()); // => ['ABQ', 'CHI']
 * ```
 *
 * @buffers @merges @public
 */
export function distinctBy<A, E extends A = A>(
  key: (value: A) => unknown,
): Operator<Input<A, E>, E>;
export function distinctBy<A>(key: (value: A) => unknown): Operator<A, A> {
  requireFunction('distinctBy', key);
  return firstPerKey('distinctBy', key);
}
