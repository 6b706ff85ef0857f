import type { Input, Shared } from '../src/kernel/inference.js';
import type { Collector, Pair } from '../src/kernel/types.js';
import { fail, isPropertyKey } from '../src/support/checks.js';
import { entriesOf } from '../src/support/table.js';
import { keyed, type KeyedArguments } from './internal/keyed.js';

/** A record with all of its keys if they are any string or number, and else with some of them. */
type RecordOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, 0> ? Record<K, V> : Partial<Record<K, V>>;

/**
 * Collects the elements in a new plain object. It takes the arguments of `toMap`.
 *
 * @remarks
 * Keys are strings, numbers or symbols, and `1` is the same key as `'1'`. `__proto__`,
 * `constructor` and `toString` are ordinary own keys. As in `toMap`, a `merge` that changes its first
 * argument means that `merging` uses the states up.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb'], toRecord(s => s, s => s.length)); // => { a: 1, bb: 2 }
 * ```
 *
 * @buffers @merges @public
 */
export function toRecord<K extends PropertyKey, V>(): Collector<Pair<K, V>, RecordOf<K, V>>;
export function toRecord<A, K extends PropertyKey, E extends A = A>(
  key: (element: A) => K,
): Collector<Input<A, E>, RecordOf<K, E>>;
export function toRecord<A, K extends PropertyKey, V, E extends A = A>(
  key: (element: Shared<A, E>) => K,
  value: (element: Shared<A, E>) => V,
  merge?: (earlier: V, later: V) => V,
): Collector<Input<A, E>, RecordOf<K, V>>;
export function toRecord(...args: KeyedArguments): Collector<never, unknown> {
  return keyed('toRecord', args, propertyKey, entries =>
    Object.fromEntries(entriesOf(entries) as Iterable<[PropertyKey, unknown]>),
  );
}

function propertyKey(key: unknown): string | symbol {
  if (!isPropertyKey(key)) fail('toRecord', 'a key that is a string, number or symbol', key);
  return typeof key === 'number' ? String(key) : key;
}
