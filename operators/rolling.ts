import type { Input } from '../src/kernel/inference.js';
import type { Collector, Operator } from '../src/kernel/types.js';
import { foldOf } from '../src/steps/collector.js';
import { statefulOperator } from '../src/steps/stateful.js';
import { windowsOver, type Window } from '../src/steps/window.js';
import { requireSize } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';

/**
 * Pairs each element with a collector's result over it and the up to `size - 1` before it: a moving
 * average, or with `Infinity`, a running total.
 *
 * @remarks
 * Each result is that of a fresh run over its window, so an outlier leaves no trace once it is out. It
 * holds one window. Where the downstream merges and does not buffer, the time per element does not grow
 * with `size`, and its callbacks run once for each element. Any other runs again over each window.
 *
 * @example
 * ```ts
 * pipe([1, 2, 6, 7], rolling(3, summing()), toArray()); // => [[1, 1], [2, 3], [6, 9], [7, 15]]
 * pipe([3, 1, 4], rolling(Infinity, max()), values(), toArray()); // => [some(3), some(3), some(4)]
 * ```
 *
 * @buffers @public
 */
export function rolling<A, R, E extends A = A>(
  size: number,
  downstream: Collector<A, R>,
): Operator<Input<A, E>, [E, R]>;
export function rolling<A>(
  size: number,
  downstream: Collector<A, unknown>,
): Operator<A, [A, unknown]> {
  if (size !== Infinity) requireSize('rolling', size);
  return statefulOperator<A, [A, unknown], Window>('rolling', {
    create: windowsOver('rolling', foldOf('rolling', downstream), size === Infinity),
    output: (window, value) => {
      window.add(value);
      return [value, window.size === size ? window.slide() : window.result()];
    },
    wants: identity,
  });
}
