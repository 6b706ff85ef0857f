import { fail, isPropertyKey } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import type { Input, Shared } from '../src/types/inference.js';
import type {
  KeySelector,
  NameOf,
  Names,
  Picked,
  Selector,
  Suggested,
} from '../src/types/propertyNames.js';
import type { Collector, Pair } from '../src/types/steps.js';
import { type Entries, type KeepOptions, keyed, type Merging } from './internal/keyed.js';

/** A record with all of its keys if they are any string or number, and else with some of them. */
type RecordOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, 0> ? Record<K, V> : Partial<Record<K, V>>;

/**
 * Collects the elements in a new plain object. It takes the arguments of `toMap`.
 *
 * @remarks
 * Keys are strings, numbers or symbols, and `1` is the same key as `'1'`. `__proto__`,
 * `constructor` and `toString` are ordinary own keys.
 *
 * @param key - The key of an element: a property name or a function.
 * @param value - The value for an element: a property name or a function. By default, the element.
 * @param merge - For a repeated key: a function of the two values, or `{ keep }`. Without it, a
 * repeated key is an error.
 * @param options - `keep` says which value a repeated key has. Without it, a repeated key is an
 * error.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb'], toRecord(s => s, s => s.length)); // => { a: 1, bb: 2 }
 * ```
 *
 * @buffers @merges @public
 */
export function toRecord<K extends PropertyKey, V>(): Collector<Pair<K, V>, RecordOf<K, V>>;
export function toRecord<
  A,
  K extends PropertyKey,
  E extends A = A,
  Given extends PropertyKey = '',
  GivenValue extends PropertyKey = '',
>(
  key: ((element: A) => K) | Suggested<A, Given>,
  options?: KeepOptions | Suggested<A, GivenValue>,
): Collector<Input<A, E>, RecordOf<K, E>>;
export function toRecord<A, K extends PropertyKey, V, E extends A = A>(
  key: (element: Shared<A, E>) => K,
  value: (element: Shared<A, E>) => V,
  merge?: Merging<V>,
): Collector<Input<A, E>, RecordOf<K, V>>;
export function toRecord<K extends PropertyKey, V>(
  options: KeepOptions,
): Collector<Pair<K, V>, RecordOf<K, V>>;
export function toRecord<A, const N extends NameOf<A, PropertyKey>>(
  key: N,
  options?: KeepOptions,
): Collector<A, RecordOf<Extract<Picked<A, N>, PropertyKey>, A>>;
export function toRecord<A, const N extends NameOf<A, PropertyKey>, const M extends Names<A>>(
  key: N,
  value: M,
  merge?: Merging<Picked<A, M>>,
): Collector<A, RecordOf<Extract<Picked<A, N>, PropertyKey>, Picked<A, M>>>;
export function toRecord<A, const N extends NameOf<A, PropertyKey>, V>(
  key: N,
  value: (element: A) => V,
  merge?: Merging<V>,
): Collector<A, RecordOf<Extract<Picked<A, N>, PropertyKey>, V>>;
export function toRecord<A, K extends PropertyKey, const M extends Names<A>>(
  key: (element: A) => K,
  value: M,
  merge?: Merging<Picked<A, M>>,
): Collector<A, RecordOf<K, Picked<A, M>>>;
// A mistake is reported against the last overload, so this one takes every kind of argument.
export function toRecord<A>(
  key: Selector<A, PropertyKey>,
  value?: KeySelector<A> | KeepOptions,
  merge?: Merging<never>,
): Collector<A, RecordOf<PropertyKey, unknown>>;
export function toRecord(...args: unknown[]): Collector<never, unknown> {
  return keyed('toRecord', args, IN_A_MAP, Object.fromEntries);
}

const IN_A_MAP: Entries<Map<unknown, unknown>> = {
  create: () => new Map(),
  has: (entries, key) => entries.has(key),
  get: (entries, key) => entries.get(key),
  set: (entries, key, value) => entries.set(key, value),
  forEach: (entries, f) => entries.forEach(f),
  keyFor: propertyKey,
  hold: identity,
  held: identity,
};

function propertyKey(key: unknown): string | symbol {
  if (!isPropertyKey(key)) fail('toRecord', 'a key that is a string, number or symbol', key);
  return typeof key === 'number' ? String(key) : key;
}
