import { fail } from './checks.js';

export const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

/** Lets a function of a key and a value take a pair. */
export function onPair<K, V, R>(
  name: string,
  f: (key: K, value: V) => R,
): (pair: readonly [K, V]) => R {
  return pair => (isPair(pair) ? f(pair[0], pair[1]) : fail(name, 'a [key, value] pair', pair));
}
