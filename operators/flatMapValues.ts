import type { Operator, Pair } from '../src/kernel/types.js';
import { flatMapOperator, mapInner } from '../src/steps/flatten.js';
import { requireFunction } from '../src/support/checks.js';
import { onPair } from '../src/support/pairs.js';

/**
 * Replaces each pair with one for each element of an iterable, under the same key.
 *
 * @remarks
 * Treats inner iterables as `flatMap` does.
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
  requireFunction('flatMapValues', f);
  return flatMapOperator(
    'flatMapValues',
    onPair('flatMapValues', (key, value) =>
      mapInner('flatMapValues', f(value), (inner): [K, W] => [key, inner]),
    ),
  );
}
