import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { Collector } from '../src/kernel/types.js';
import { byKey, type FixedGroups } from '../src/steps/byKey.js';
import { collectorOf, foldOf } from '../src/steps/collector.js';
import { requireFunction, requireIterable, requireOptions } from '../src/support/checks.js';
import { mapOf } from '../src/support/mapOf.js';
import { toArray } from './toArray.js';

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
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'asp'], groupingBy(s => s[0], counting())); // => new Map([['a', 2], ['b', 1]])
 * pipe(range(7, Infinity), groupingBy(n => n % 5, first(), { keys: [0, 1] }));
 * // => new Map([[0, some(10)], [1, some(11)]])
 * ```
 *
 * @stops @buffers @merges @public
 */
export function groupingBy<A, K extends AnyKey, R, E extends A = A>(
  key: (value: A) => K,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
  options?: Options<NoInfer<K>>,
): Collector<Input<A, E>, Map<K, R>>;
export function groupingBy<A, K extends AnyKey, E extends A = A>(
  key: (value: A) => K,
  downstream?: undefined,
  options?: Options<NoInfer<K>>,
): Collector<Input<A, E>, Map<K, E[]>>;
export function groupingBy<A>(
  key: (value: A) => unknown,
  downstream: Collector<A, unknown> = toArray(),
  options: Options<unknown> = {},
): Collector<A, Map<unknown, unknown>> {
  requireOptions('groupingBy', options, ['keys']);
  const { keys } = options;
  let fixed: FixedGroups<unknown> | undefined;
  if (keys !== undefined) {
    requireIterable('groupingBy', keys);
    fixed = { keys: [...keys] };
  }
  requireFunction('groupingBy', key);
  const fold = byKey(key, foldOf('groupingBy', downstream), mapOf, fixed);
  return collectorOf('groupingBy', fold);
}
