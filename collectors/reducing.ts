import type { Option } from 'fp-ts/lib/Option.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { reduction, starterOf, type Reducer } from '../src/builders/folds/reduction.js';
import { withFinish } from '../src/kernel/fold.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost, requireFunction } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { NoSharedObject } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Combines the elements from left to right. With no initial value, the first element is the start
 * and the result is an `Option`.
 *
 * @remarks
 * To start from an object, pass a function that gives it. That is called for each run and each group, so
 * `() => []` is a new array each time, and `() => users[0]` is that very user.
 *
 * It cannot merge, since `f` may not be associative. `folding` can.
 *
 * @param initial - The result for no elements: a primitive, or a function that makes it.
 * @param f - Combines the result so far with an element.
 *
 * @see `scan` gives every value on the way. `folding` takes a Monoid, and so can merge.
 *
 * @example
 * ```ts
 * pipe([2, 3, 4], reducing((a, b) => a * b)); // => some(24)
 * pipe(['a', 'bb'], reducing(0, (total, s) => total + s.length)); // => 3
 * pipe(['a', 'b'], reducing(() => new Set<string>(), (seen, s) => seen.add(s))).size; // => 2
 * ```
 *
 * @public
 */
export function reducing<A>(f: (result: A, value: A) => A): NonEmptyCollector<A, A>;
export function reducing<A, R>(initial: () => R, f: (result: R, value: A) => R): Collector<A, R>;
export function reducing<A, R>(
  initial: R,
  f: ((result: R, value: A) => R) & NoSharedObject<R>,
): Collector<A, R>;
export function reducing<A>(
  ...args: [Reducer<A, A>] | [unknown, Reducer<A, unknown>]
): Collector<A, unknown> {
  requireAtMost('reducing', 2, args);
  requireFunction('reducing', args[args.length - 1]);
  if (args.length === 2) {
    return collectorOf('reducing', reduction('reducing', starterOf('reducing', args[0]), args[1]));
  }
  const [f] = args;
  const step: Reducer<A, Option<A> | undefined> = (result, value) =>
    some(result?._tag === 'Some' ? f(result.value, value) : value);
  const fold = reduction('reducing', () => undefined, step);
  return collectorOf(
    'reducing',
    withFinish(fold, ({ result }) => result ?? none),
  );
}
