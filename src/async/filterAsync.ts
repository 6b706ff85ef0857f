import { requireFunction, requireOptions } from '../support/checks.js';
import type { Input } from '../types/inference.js';
import type { Verdict } from '../types/steps.js';
import { concurrently } from './internal/concurrently.js';
import type { AsyncOperator } from './types.js';

/**
 * Keeps the elements that pass an async test, in their order.
 *
 * @remarks
 * It runs its calls as `mapAsync` does, with the same `concurrency` and `buffer`.
 *
 * @param test - The test for an element, which may be async. It also gets a signal.
 * @param options - The `concurrency` and the `buffer`.
 *
 * @example
 * ```ts
 * await pipe([1, 2, 3], filterAsync(async n => n !== 2), collectAsync(toArray())); // => [1, 3]
 * ```
 *
 * @public
 */
export function filterAsync<A, E extends A = A, Result = never>(
  test: (value: A, signal: AbortSignal) => PromiseLike<Verdict<Result>> | Verdict<Result>,
  options?: { readonly concurrency?: number | undefined; readonly buffer?: number | undefined },
): AsyncOperator<Input<A, E>, E>;
export function filterAsync<A>(
  test: (value: A, signal: AbortSignal) => Verdict | PromiseLike<Verdict>,
  options: { readonly concurrency?: number | undefined; readonly buffer?: number | undefined } = {},
): AsyncOperator<A, A> {
  requireFunction('filterAsync', test);
  requireOptions('filterAsync', options, ['concurrency', 'buffer']);
  return concurrently(
    'filterAsync',
    {
      keepsElement: true,
      start: test,
      outputOf: (passes, value): [A] | [] => (passes ? [value] : []),
    },
    options,
  );
}
