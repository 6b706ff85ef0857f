import type { AnyKey, Input, Shared } from '../src/kernel/inference.js';
import type { Collector, Pair } from '../src/kernel/types.js';
import { identity } from '../src/support/functions.js';
import { mapOf } from '../src/support/mapOf.js';
import { keyed, type KeyedArguments } from './internal/keyed.js';

/**
 * Collects the elements in a new Map, by a key and a value derived from each. With no argument,
 * the elements are pairs; with no `value`, an element is its own.
 *
 * @remarks
 * Keys compare by the equality rule. A duplicate key is an error, unless `merge` joins its two
 * values; for `partial` and `collectParallel`, that must be associative. If it changes its first
 * argument, `merging` uses the states up.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb'], toMap(s => s, s => s.length)); // => new Map([['a', 1], ['bb', 2]])
 * pipe(['a', 'b'], toMap(s => s.length, s => s, (x, y) => x + y)); // => new Map([[1, 'ab']])
 * ```
 *
 * @buffers @merges @public
 */
export function toMap<K, V>(): Collector<Pair<K, V>, Map<K, V>>;
export function toMap<A, K extends AnyKey, E extends A = A>(
  key: (element: A) => K,
): Collector<Input<A, E>, Map<K, E>>;
export function toMap<A, K extends AnyKey, V, E extends A = A>(
  key: (element: Shared<A, E>) => K,
  value: (element: Shared<A, E>) => V,
  merge?: (earlier: V, later: V) => V,
): Collector<Input<A, E>, Map<K, V>>;
export function toMap(...args: KeyedArguments): Collector<never, unknown> {
  return keyed('toMap', args, identity, mapOf);
}
