import { keySelectorOf } from '../src/builders/functions/selectors.js';
import { addKey } from '../src/keys/keySet.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { KeySelector } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { firstPerKey } from './internal/firstPerKey.js';

/**
 * Keeps the first element with each key, and passes it on at once.
 *
 * @remarks
 * Keys compare by the equality rule, so an array is a composite key. Linear time; it holds the
 * keys.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 *
 * @see `dedupeAdjacent` compares only neighbours. `duplicatesBy` finds the keys that repeat.
 *
 * @example
 * ```ts
 * pipe(['ABQ', 'ALB', 'CHI'], distinctBy(code => code[0]), toArray()); // => ['ABQ', 'CHI']
 * ```
 *
 * @buffers @merges @public
 */
export function distinctBy<A, E extends A = A>(
  key: ((value: A) => unknown) | NoInfer<keyof E> | readonly NoInfer<keyof E>[],
): Operator<Input<A, E>, E>;
export function distinctBy<A>(key: KeySelector<A>): Operator<A, A> {
  requireAtMost('distinctBy', 1, arguments);
  return firstPerKey('distinctBy', addKey, keySelectorOf('distinctBy', key));
}
