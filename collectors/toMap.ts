import { handlingOf } from '../src/builders/functions/selectors.js';
import { mapOf } from '../src/keys/results.js';
import { heldKey, holdKey } from '../src/keys/snapshot.js';
import { emptyTable, forEachEntry, hasKey, lookUp, store, type Table } from '../src/keys/table.js';
import { identity } from '../src/support/functions.js';
import type { AnyKey, Input, Shared } from '../src/types/inference.js';
import type { KeySelector, Names, Picked, Suggested } from '../src/types/propertyNames.js';
import type { Collector, Pair } from '../src/types/steps.js';
import { keyed, type Entries, type KeepOptions, type Merging } from './internal/keyed.js';

/**
 * Collects the elements in a new Map, by a key and a value derived from each. With no arguments, it
 * takes `[key, value]` pairs. With no `value`, the element is the value.
 *
 * @remarks
 * Keys compare by the equality rule. A duplicate key is an error by default. To allow one, pass
 * `{ keep: 'first' }` or `{ keep: 'last' }` as the last argument, or a `merge` function that combines
 * the two values.
 *
 * For `partial` and `collectParallel`, `merge` must be associative.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param value - The value for an element: a property name or a function. By default, the element.
 * @param merge - For a repeated key: a function of the two values, or `{ keep }`. Without it, a
 * repeated key is an error.
 * @param options - `keep` says which value a repeated key has. Without it, a repeated key is an
 * error.
 *
 * @see `groupingBy` keeps all the elements that share a key. `toRecord` gives a plain object.
 *
 * @example
 * ```ts
 * pipe([{ id: 1, n: 5 }, { id: 1, n: 6 }], toMap('id', 'n', { keep: 'last' })); // => new Map([[1, 6]])
 * pipe(['a', 'bb'], toMap(s => s, s => s.length)); // => new Map([['a', 1], ['bb', 2]])
 * pipe(['a', 'b'], toMap(s => s.length, s => s, (x, y) => x + y)); // => new Map([[1, 'ab']])
 * ```
 *
 * @buffers @merges @public
 */
export function toMap<K, V>(): Collector<Pair<K, V>, Map<K, V>>;
export function toMap<
  A,
  K extends AnyKey,
  E extends A = A,
  Given extends PropertyKey = '',
  GivenValue extends PropertyKey = '',
>(
  key: ((element: A) => K) | Suggested<A, Given>,
  options?: KeepOptions | Suggested<A, GivenValue>,
): Collector<Input<A, E>, Map<K, E>>;
export function toMap<A, K extends AnyKey, V, E extends A = A>(
  key: (element: Shared<A, E>) => K,
  value: (element: Shared<A, E>) => V,
  merge?: Merging<V>,
): Collector<Input<A, E>, Map<K, V>>;
export function toMap<K, V>(options: KeepOptions): Collector<Pair<K, V>, Map<K, V>>;
export function toMap<A, const N extends Names<A>>(
  key: N,
  options?: KeepOptions,
): Collector<A, Map<Picked<A, N>, A>>;
export function toMap<A, const N extends Names<A>, const M extends Names<A>>(
  key: N,
  value: M,
  merge?: Merging<Picked<A, M>>,
): Collector<A, Map<Picked<A, N>, Picked<A, M>>>;
export function toMap<A, const N extends Names<A>, V>(
  key: N,
  value: (element: A) => V,
  merge?: Merging<V>,
): Collector<A, Map<Picked<A, N>, V>>;
export function toMap<A, K extends AnyKey, const M extends Names<A>>(
  key: (element: A) => K,
  value: M,
  merge?: Merging<Picked<A, M>>,
): Collector<A, Map<K, Picked<A, M>>>;
// A mistake is reported against the last overload, so this one takes every kind of argument.
export function toMap<A>(
  key: KeySelector<A>,
  value?: KeySelector<A> | KeepOptions,
  merge?: Merging<never>,
): Collector<A, Map<unknown, unknown>>;
export function toMap(...args: unknown[]): Collector<never, unknown> {
  const isByIdentity = !!handlingOf(args[0]);
  return keyed('toMap', args, IN_A_TABLE, table => mapOf(table, isByIdentity));
}

const IN_A_TABLE: Entries<Table<unknown>> = {
  // It ends as a Map and meets most keys once, so a quicker index would be a detour.
  create: () => Object.assign(emptyTable('toMap'), { reviewAt: 2 ** 29 }),
  has: hasKey,
  get: lookUp,
  set: store,
  forEach: forEachEntry,
  keyFor: identity,
  hold: holdKey,
  held: heldKey,
};
