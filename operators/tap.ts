import { both } from '../src/builders/functions/chain.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { requireAtMost, requireFunction } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { requireSync } from '../src/support/promises.js';
import type { Input } from '../src/types/inference.js';
import type { NoIndex, Operator, Sync, Unary } from '../src/types/steps.js';

/**
 * Runs an action on each element as it passes.
 *
 * @remarks
 * Constant memory.
 *
 * @param action - What to do with an element.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * pipe([1, 2, 3], tap(n => seen.push(n)), take(2), toArray());
 * seen; // => [1, 2]
 * ```
 *
 * @merges @public
 */
export function tap<A, E extends A = A, R = void>(
  action: Unary<A, R, NoIndex> & Sync<R, 'for an async action, use mapAsync'>,
): Operator<Input<A, E>, E>;
export function tap<A>(action: (value: A) => void): Operator<A, A> {
  requireAtMost('tap', 1, arguments);
  requireFunction('tap', action);
  return mapOperator('tap', both(elementAfter<A>, identity, action));
}

function elementAfter<A>(value: A, result: unknown): A {
  if (result !== undefined) {
    requireSync('tap', 'use mapAsync, or write void to drop the promise', result);
  }
  return value;
}
