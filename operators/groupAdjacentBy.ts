import { foldOf } from '../src/builders/folds/collector.js';
import { keySelectorOf } from '../src/builders/functions/selectors.js';
import { ARRAY_FOLD } from '../src/kernel/arrayFold.js';
import type { Fold } from '../src/kernel/fold.js';
import { shownKey } from '../src/keys/identity.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names, Picked, Suggested } from '../src/types/propertyNames.js';
import type { Collector, NonEmpty, Operator } from '../src/types/steps.js';
import { foldingRuns } from './internal/foldingRuns.js';

/**
 * Gives `[key, result]` for each run of neighbours with equal keys, where `result` is that of a
 * downstream collector, by default an array.
 *
 * @remarks
 * Keys compare by the equality rule. It holds one downstream state, and reads one element past a run.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param downstream - The collector for each group. By default, `toArray()`.
 *
 * @example
 * ```ts
 * pipe('aaba', groupAdjacentBy(c => c, counting()), toArray()); // => [['a', 2], ['b', 1], ['a', 1]]
 * ```
 *
 * @buffers @public
 */
export function groupAdjacentBy<
  A,
  K extends AnyKey,
  R,
  E extends A = A,
  Given extends PropertyKey = '',
>(
  key: ((value: A) => K) | Suggested<A, Given>,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
): Operator<Input<A, E>, [K, R]>;
export function groupAdjacentBy<A, K extends AnyKey, E extends A = A>(
  key: (value: A) => K,
  downstream?: undefined,
): Operator<Input<A, E>, [K, NonEmpty<E>]>;
export function groupAdjacentBy<A, const N extends Names<A>, R>(
  key: N,
  downstream: Collector<NoInfer<A>, R>,
): Operator<A, [Picked<A, N>, R]>;
export function groupAdjacentBy<A, K extends keyof A>(
  key: K,
  downstream?: undefined,
): Operator<A, [A[K], NonEmpty<A>]>;
export function groupAdjacentBy<A, const N extends readonly (keyof A)[]>(
  key: N,
  downstream?: undefined,
): Operator<A, [Picked<A, N>, NonEmpty<A>]>;
// A mistake is reported against the last overload, so this one takes every kind of argument.
export function groupAdjacentBy<A>(
  key: KeySelector<A>,
  downstream?: Collector<NoInfer<A>, unknown>,
): Operator<A, [unknown, unknown]>;
export function groupAdjacentBy<A>(
  key: unknown,
  downstream?: Collector<A, unknown>,
): Operator<A, unknown> {
  const select = keySelectorOf<A>('groupAdjacentBy', key);
  const fold =
    downstream === undefined ? (ARRAY_FOLD as Fold) : foldOf('groupAdjacentBy', downstream);

  return foldingRuns('groupAdjacentBy', select, fold, (id, result) => [shownKey(id), result]);
}
