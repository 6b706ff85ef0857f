import { fail } from './checks.js';
import type { Pair, Step } from './types.js';

export const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

export function requirePair(name: string, pair: unknown): void {
  if (!isPair(pair)) fail(name, 'a [key, value] pair', pair);
}

/** Lets a function of a key and a value take a pair. */
export function onPair<K, V, R>(name: string, f: (key: K, value: V) => R): Step<Pair<K, V>, R> {
  return pair => (requirePair(name, pair), f(pair[0], pair[1]));
}
