import { flushingFlatOperator } from '../src/builders/stages/flatten.js';
import { requireRecipe } from '../src/support/checks.js';
import { emitted } from '../src/support/emitted.js';
import { truthOf } from '../src/support/promises.js';
import type { Operator, Sync, Verdict } from '../src/types/steps.js';

/**
 * Makes a stateful operator of your own. It keeps the contract, and works on every path: in a
 * loop, as a downstream, compiled and async.
 *
 * @remarks
 * `create` makes the state of one run, and `add` changes it for each element. Once `isDone` is true
 * the source is closed. `finish` runs at the end, unless the steps after this one have stopped.
 * Both `add` and `finish` may `emit` any number of values before they return. To emit another type
 * than that of the elements, annotate `emit`.
 *
 * @param recipe - The functions `create` and `add`, and any of `finish` and `isDone`.
 *
 * @example
 * ```ts
 * const records = gather({
 *   create: () => ({ best: -Infinity }),
 *   add: (state, n: number, emit) => {
 *     if (n > state.best) emit((state.best = n));
 *   },
 * });
 * pipe([3, 1, 4, 1, 5], records, toArray()); // => [3, 4, 5]
 * ```
 *
 * @stops @public
 */
export function gather<A, S, B = A, R = void>(recipe: {
  readonly create: () => S;
  readonly add: ((state: S, value: A, emit: (output: B) => void) => R) &
    Sync<R, 'for an async function, use flatMapAsync'>;
  readonly finish?: (state: S, emit: (output: B) => void) => void;
  readonly isDone?: (state: S) => Verdict;
}): Operator<A, B> {
  requireRecipe('gather', recipe, ['finish', 'isDone']);
  return flushingFlatOperator<A, B, S>('gather', {
    create: () => recipe.create(),
    output: (state, value) => emitted('gather', emit => recipe.add(state, value, emit)),
    flush: state => emitted('gather', emit => recipe.finish?.(state, emit)),
    isDone: state => truthOf('gather', recipe.isDone?.(state) ?? false),
  });
}
