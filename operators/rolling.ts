import { foldOf } from '../src/builders/folds/collector.js';
import { windowStep } from '../src/rows/over.js';
import type { ColumnOver, Marked, WindowStep } from '../src/rows/types.js';
import { requireAtMost, requireSize } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';
import { selectorAndRest, windowsOver, type Rolling } from '../src/windows/windows.js';

/**
 * Pairs each element with a collector's result over the last `size` elements, such as a moving
 * average. With a size of `Infinity`, it gives a running total.
 *
 * @remarks
 * Each result is that of a fresh run over its window, so an outlier leaves no trace once it is out. It
 * holds one window. If the downstream merges and has a small state, as `summing` and `max` do, the time
 * per element does not grow with `size`. Any other downstream runs again over each window, callbacks and all.
 *
 * @param size - How many elements a window has, or `Infinity`.
 * @param downstream - The collector for each window.
 *
 * @see `rollingBy` measures its window in time. `windowed` gives the windows as arrays.
 *
 * @example
 * ```ts
 * pipe([1, 2, 6, 7], rolling(3, summing()), toArray()); // => [[1, 1], [2, 3], [6, 9], [7, 15]]
 * pipe([3, 1, 4], rolling(Infinity, max()), values(), toArray()); // => [some(3), some(3), some(4)]
 * ```
 *
 * @buffers @public
 */
export function rolling<A, R, E extends A = A, Mark = never>(
  size: number,
  downstream: Marked<A, R, Mark>,
): WindowStep<Input<A, E>, [E, R], NoInfer<ColumnOver<R, Mark>>>;
export function rolling<A>(size: number, downstream: Collector<A, unknown>): unknown {
  requireAtMost('rolling', 2, arguments);
  if (size !== Infinity) requireSize('rolling', size);
  const [select, fold] = selectorAndRest(foldOf('rolling', downstream));
  const newWindow = windowsOver('rolling', fold, size === Infinity);
  return windowStep<Counted>('rolling', {
    create: () => {
      const { window, finish } = newWindow();
      return { window, finish, room: size };
    },
    select,
    reads: 'selected',
    valueFor,
  });
}

interface Counted extends Rolling {
  /** How many more elements the window can take. */
  room: number;
}

function valueFor(own: Counted, selected: unknown): unknown {
  const { window, finish, room } = own;
  if (room > 1) own.room--;
  return finish(window.advance(room === 1, selected, selected));
}
