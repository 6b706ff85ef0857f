import { leafCollector } from '../src/builders/folds/collector.js';
import { fail, requireRecipe } from '../src/support/checks.js';
import { isFlat } from '../src/support/plainData.js';
import { requireSync, truthOf } from '../src/support/promises.js';
import type { Collector, Sync, Unless, Verdict } from '../src/types/steps.js';

interface Recipe<A, S, Added> {
  readonly create: () => S;
  readonly add: ((state: S, value: A) => Added) &
    Sync<Added, 'add cannot be async: put mapAsync before the collector'> &
    NoInfer<Unless<NewState<Added, S>>>;
  readonly merge?: (left: S, right: S) => S;
  readonly isDone?: (state: S) => Verdict;
}

/** A record or an array that could be the state is taken for a new one. A Set's `add` gives the Set itself. */
type NewState<Added, S> = [Added, S] extends [infer Result, infer State]
  ? 0 extends 1 & Result
    ? 0
    : Result extends State & (Record<string, unknown> | readonly unknown[])
      ? 'add must change its state, and what it returns is ignored: return nothing, or use reducing'
      : 0
  : never;

/** With no `finish`, the state is the result, and so must be an `R`. */
type Finishing<S, R> =
  | { readonly finish: (state: S) => R }
  | { readonly finish?: (state: S) => R; readonly create: () => NoInfer<R> };

/**
 * Makes a collector of your own, which composes, stops early and merges as the built-in ones do.
 *
 * @remarks
 * `create` makes the state of one run, an object that `add` changes for each element. `finish`
 * turns it into the result, which is otherwise the state itself. Once `isDone` is true, the source
 * is closed.
 *
 * To run on threads, add `merge`. It takes the states of two neighbouring stretches of the input,
 * and returns the state of both together. It may change `left`, but not `right`. The state must
 * then be plain data that `structuredClone` can copy.
 *
 * `rolling` uses `merge` for as long as the state is a record of primitives. Otherwise it runs the
 * collector again over each window.
 *
 * @param recipe - The functions `create` and `add`, and any of `finish`, `merge` and `isDone`.
 *
 * @example
 * ```ts
 * const product = collector({
 *   create: () => ({ total: 1 }),
 *   add: (state, n: number) => void (state.total *= n),
 *   finish: state => state.total,
 *   merge: (left, right) => ({ total: left.total * right.total }),
 *   isDone: state => state.total === 0,
 * });
 * pipe([2, 3, 4], product); // => 24
 * pipe(range(0, Infinity), product); // => 0
 * ```
 *
 * @stops @merges @public
 */
export function collector<A, S extends object, R = S, Added = void>(
  recipe: Recipe<A, S, Added> & Finishing<S, R>,
): Collector<A, NoInfer<R>> {
  requireRecipe('collector', recipe, ['finish', 'merge', 'isDone']);
  const isDone = (state: S): boolean => truthOf('collector', recipe.isDone?.(state) ?? false);
  const checked = (source: string, state: S): S =>
    Object(state) === state
      ? state
      : fail('collector', `${source} to return an object that add can change`, state);
  const create = (): S => checked('create', recipe.create());
  // A rolling window merges each state more than once. That is safe for primitives, which a spread can copy.
  let hasOutgrown = false;
  const merge = (left: S, right: S): S => {
    const isCopyable = isFlat(right, 1);
    hasOutgrown ||= !isCopyable || !isFlat(left, 1);
    const merged = checked('merge', recipe.merge!(left, isCopyable ? { ...right } : right));
    hasOutgrown ||= !isFlat(merged, 1);
    return merged;
  };
  return leafCollector<A, R, S>('collector', {
    create,
    add: (state, value) => {
      requireSync('collector', 'put mapAsync before it', recipe.add(state, value));
      return isDone(state);
    },
    finish: state => (recipe.finish ? recipe.finish(state) : (state as unknown as R)),
    merge: recipe.merge ? merge : { name: 'a collector with no merge function' },
    isDone: recipe.isDone && isDone,
    sliding: { hasOutgrown: () => hasOutgrown },
  });
}
