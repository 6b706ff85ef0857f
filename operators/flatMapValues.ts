import { both } from '../src/builders/functions/chain.js';
import { flatMapOperator, mapInner } from '../src/builders/stages/flatten.js';
import { keyOfPair } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';
import { onValue } from './internal/pairs.js';

/**
 * Replaces each pair with one for each element of an iterable, under the same key.
 *
 * @remarks
 * Treats inner iterables as `flatMap` does.
 *
 * @param f - Gives an iterable for the value of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', [1, 2]]]), flatMapValues(ns => ns), toArray()); // => [['a', 1], ['a', 2]]
 * ```
 *
 * @merges @public
 */
export function flatMapValues<K, V, W>(
  f: (value: V) => Iterable<W> & object,
): Operator<Pair<K, V>, [K, W]> {
  const name = 'flatMapValues';
  const pairsOf = (key: K, inner: Iterable<W>): Iterable<[K, W]> =>
    mapInner(name, inner, value => [key, value]);
  return flatMapOperator(
    name,
    both<Pair<K, V>, K, Iterable<W>, Iterable<[K, W]>>(
      pairsOf,
      keyOfPair<K>(name),
      onValue(name, f),
    ),
  );
}
