import { byKey } from '../src/builders/folds/byKey.js';
import { collectorOf, foldOf } from '../src/builders/folds/collector.js';
import { routed, type Routed } from '../src/builders/folds/routed.js';
import { handlingOf, keySelectorOf } from '../src/builders/functions/selectors.js';
import type { Fold } from '../src/kernel/fold.js';
import { mapOf } from '../src/keys/results.js';
import { emptyTable, lookUp, mapTable, obtain } from '../src/keys/table.js';
import { requireList, requireOptions } from '../src/support/checks.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names, Picked, Suggested } from '../src/types/propertyNames.js';
import type { Collector, NonEmpty, Step } from '../src/types/steps.js';
import { toArray } from './toArray.js';

/** The groups of a union by a property, where each key gives only the members that can have it. */
type GroupsBy<A, K extends keyof A, O, All = A> = [
  A extends unknown ? ([All] extends [A] ? never : A) : never,
] extends [never]
  ? Map<A[K], Group<A, O>>
  : NarrowingMap<A, K, O>;

/** A group has an element, unless options `O` may have listed its key. */
type Group<A, O> = [O] extends [undefined] ? NonEmpty<A> : A[];

/**
 * The Map that `groupingBy` gives for the tag of a union. Its `get` gives the members that have that tag.
 *
 * @public
 */
export interface NarrowingMap<A, K extends keyof A, O = undefined> extends Map<A[K], Group<A, O>> {
  get<V extends A[K]>(key: V): Group<Member<A, K, V>, O> | undefined;
}

/** The members of a union `A` whose property `K` can be a `V`. */
type Member<A, K extends keyof A, V> = A extends unknown
  ? [A[K] & V] extends [never]
    ? never
    : A
  : never;

interface Options<K> {
  /** Exactly these groups, in this order, empty ones too. Elements with other keys are skipped. */
  readonly keys?: Iterable<K> | undefined;
}

/**
 * Groups the elements by a key, and collects each group with a downstream collector, by default in
 * an array. The Map is in order of first encounter.
 *
 * @remarks
 * Keys compare by the equality rule, so an array is a composite key. With `keys`, the result has
 * exactly those groups, in that order, and the source is stopped once all are done. It holds one
 * downstream state per group.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param downstream - The collector for each group. By default, `toArray()`.
 * @param options - With `keys`, there are exactly those groups, in that order.
 *
 * @see `aggregateBy` gives flat rows in place of a Map. `groupAdjacentBy` groups only neighbours, and so streams.
 *
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'asp'], groupingBy(s => s[0], counting())); // => new Map([['a', 2], ['b', 1]])
 * pipe(range(7, Infinity), groupingBy(n => n % 5, first(), { keys: [0, 1] }));
 * // => new Map([[0, some(10)], [1, some(11)]])
 * ```
 *
 * @stops @buffers @merges @public
 */
export function groupingBy<A, K extends AnyKey, R, E extends A = A, Given extends PropertyKey = ''>(
  key: ((value: A) => K) | Suggested<A, Given>,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
  options?: Options<NoInfer<K>>,
): Collector<Input<A, E>, Map<K, R>>;
export function groupingBy<A, K extends AnyKey, E extends A = A>(
  key: (value: A) => K,
  downstream?: undefined,
): Collector<Input<A, E>, Map<K, NonEmpty<E>>>;
export function groupingBy<A, K extends AnyKey, E extends A = A>(
  key: (value: A) => K,
  downstream: undefined,
  options: Options<NoInfer<K>> | undefined,
): Collector<Input<A, E>, Map<K, E[]>>;
export function groupingBy<A, const N extends Names<A>, R>(
  key: N,
  downstream: Collector<NoInfer<A>, R>,
  options?: Options<NoInfer<Picked<A, N>>>,
): Collector<A, Map<Picked<A, N>, R>>;
export function groupingBy<A, K extends keyof A>(
  key: K,
  downstream?: undefined,
): Collector<A, NoInfer<GroupsBy<A, K, undefined>>>;
export function groupingBy<A, K extends keyof A>(
  key: K,
  downstream: undefined,
  options: Options<NoInfer<A[K]>> | undefined,
): Collector<A, NoInfer<GroupsBy<A, K, object>>>;
export function groupingBy<A, const N extends readonly (keyof A)[]>(
  key: N,
  downstream?: undefined,
): Collector<A, Map<Picked<A, N>, NonEmpty<A>>>;
export function groupingBy<A, const N extends readonly (keyof A)[]>(
  key: N,
  downstream: undefined,
  options: Options<NoInfer<Picked<A, N>>> | undefined,
): Collector<A, Map<Picked<A, N>, A[]>>;
// A mistake is reported against the last overload, so this one takes every kind of argument.
export function groupingBy<A>(
  key: KeySelector<A>,
  downstream?: Collector<NoInfer<A>, unknown>,
  options?: Options<never>,
): Collector<A, Map<unknown, unknown>>;
export function groupingBy<A>(
  key: unknown,
  downstream: Collector<A, unknown> = toArray(),
  options: Options<unknown> = {},
): Collector<A, Map<unknown, unknown>> {
  requireOptions('groupingBy', options, ['keys']);
  const keyOf = keySelectorOf('groupingBy', key);
  const fold = foldOf('groupingBy', downstream);
  const { keys } = options;
  const handling = handlingOf(key);
  if (keys !== undefined) {
    return collectorOf('groupingBy', byListedKey(keyOf, fold, keys, handling));
  }
  return collectorOf(
    'groupingBy',
    byKey(
      keyOf,
      fold,
      (groups, resultOf) => mapOf(groups, !!handling, resultOf),
      () => emptyTable('groupingBy'),
    ),
  );
}

function byListedKey(
  select: Step<unknown, unknown>,
  downstream: Fold,
  keys: Iterable<unknown>,
  handling: Step<unknown, unknown> | undefined,
): Fold<unknown, Map<unknown, unknown>, Routed> {
  requireList('groupingBy', keys);
  const positions = emptyTable<number>('groupingBy');
  const downstreams: Fold[] = [];
  for (const key of keys) {
    obtain(positions, handling?.(key) ?? key, () => downstreams.push(downstream) - 1);
  }
  return routed({ select, positionOf: key => lookUp(positions, key) ?? -1 }, downstreams, results =>
    mapOf(
      mapTable(positions, position => results[position]),
      !!handling,
    ),
  );
}
