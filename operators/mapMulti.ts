import { flatMapOperator } from '../src/builders/stages/flatten.js';
import { requireFunction } from '../src/support/checks.js';
import { emitted } from '../src/support/emitted.js';
import type { Operator, Sync } from '../src/types/steps.js';

/**
 * Replaces each element with the values that a function hands to `emit`.
 *
 * @remarks
 * The values of one call are held until it returns, and an `emit` after that is an error.
 * TypeScript cannot infer a type from calls to `emit`, so the values have the elements' type
 * unless you give another: `mapMulti<string, number>(…)`.
 *
 * @param f - Takes an element and `emit`, and calls that for each value to pass on.
 *
 * @example
 * ```ts
 * pipe([1, 2], mapMulti((n, emit) => [n, -n].forEach(m => emit(m))), toArray()); // => [1, -1, 2, -2]
 * ```
 *
 * @merges @public
 */
export function mapMulti<A, B = A, R = void>(
  f: ((value: A, emit: (output: B) => void) => R) &
    Sync<R, 'for an async function, use flatMapAsync'>,
): Operator<A, B> {
  requireFunction('mapMulti', f);
  return flatMapOperator('mapMulti', value => emitted<B>('mapMulti', emit => f(value, emit)));
}
