import { keySelectorOf } from '../src/builders/functions/selectors.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import { emptyTable, lookUp, store, type Table } from '../src/keys/table.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { KeySelector } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Finds the keys that are repeated. For each, it passes on the second element that has that key.
 *
 * @remarks
 * Keys compare by the equality rule. Linear time; it holds the keys.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 *
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'asp', 'ape'], duplicatesBy(s => s[0]), toArray()); // => ['asp']
 * ```
 *
 * @buffers @public
 */
export function duplicatesBy<A, E extends A = A>(
  key: ((value: A) => unknown) | NoInfer<keyof E> | readonly NoInfer<keyof E>[],
): Operator<Input<A, E>, E>;
export function duplicatesBy<A>(key: KeySelector<A>): Operator<A, A> {
  requireAtMost('duplicatesBy', 1, arguments);
  return statefulOperator<A, A, Table<number>, unknown>('duplicatesBy', {
    create: () => emptyTable('duplicatesBy'),
    select: keySelectorOf('duplicatesBy', key),
    reads: 'selected',
    admit: isSecond,
  });
}

const isSecond = (counts: Table<number>, key: unknown): boolean =>
  store(counts, key, (lookUp(counts, key) ?? 0) + 1) === 2;
