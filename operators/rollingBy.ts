import { foldOf } from '../src/builders/folds/collector.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import { isDate } from '../src/keys/kinds.js';
import { windowStep } from '../src/rows/over.js';
import type { ColumnOver, Marked, WindowStep } from '../src/rows/types.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import { compareDistance } from '../src/support/distance.js';
import { Queue } from '../src/support/queue.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { NameOf } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { windowsOver, type Rolling } from '../src/windows/windows.js';

interface Timed extends Rolling {
  /** Those of the window's elements. */
  readonly keys: Queue<number>;
  latest: number;
}

/**
 * Pairs each element with a collector's result over the elements of the last `span`, such as the last
 * seven days. Unlike with `rolling`, a missing day does not stretch the window.
 *
 * @remarks
 * An element from exactly `span` ago is out. A key is a number or a Date, and for Dates `span` is in
 * milliseconds. Sort by the key first: a key that is less than the one before is a `RangeError`. So is
 * a missing or infinite key. The time and the memory are those of `rolling`.
 *
 * @param key - The position of an element: a property name or a function that gives a number or a
 * Date.
 * @param span - The length of a window. For Dates it is in milliseconds.
 * @param downstream - The collector for each window.
 *
 * @example
 * ```ts
 * const sales = [{ day: 1, sold: 5 }, { day: 2, sold: 3 }, { day: 8, sold: 4 }];
 * pipe(sales, rollingBy('day', 7, summing('sold')), values(), toArray()); // => [5, 8, 7]
 * ```
 *
 * @buffers @public
 */
export function rollingBy<A, R, E extends A = A, Mark = never>(
  key: ((value: Shared<A, E>) => number | Date) | NoInfer<NameOf<E, number | Date>>,
  span: number,
  downstream: Marked<A, R, Mark>,
): WindowStep<Input<A, E>, [E, R], NoInfer<ColumnOver<R, Mark>>>;
export function rollingBy<A>(
  key: unknown,
  span: number,
  downstream: Collector<A, unknown>,
): unknown {
  requireAtMost('rollingBy', 3, arguments);
  const select = selectorOf('rollingBy', key);
  if (typeof span !== 'number' || !(span > 0)) {
    fail('rollingBy', 'a span above 0', span, RangeError);
  }
  const isEndless = span === Infinity;
  const newWindow = windowsOver('rollingBy', foldOf('rollingBy', downstream), isEndless);
  return windowStep<Timed>('rollingBy', {
    create: () => {
      const { window, finish } = newWindow();
      return { window, finish, keys: new Queue(), latest: -Infinity };
    },
    select,
    valueFor: (own, selected, value) => {
      const { window, finish, keys } = own;
      const now = (own.latest = nextKey(own.latest, selected));
      while (keys.size > 0 && compareDistance(keys.oldest, now, span) >= 0) {
        keys.takeOldest();
        window.dropOldest();
      }
      if (!isEndless) keys.add(now);
      return finish(window.advance(false, value, value));
    },
  });
}

function nextKey(latest: number, selected: unknown): number {
  const key = isDate(selected) ? selected.getTime() : selected;
  if (typeof key !== 'number' || !Number.isFinite(key)) {
    const isMissing = typeof key === 'number' || key === null || key === undefined;
    fail(
      'rollingBy',
      'a finite number or a Date as the key',
      key,
      isMissing ? RangeError : TypeError,
    );
  }
  if (key < latest) {
    const spell = (time: number): unknown => (isDate(selected) ? new Date(time).toJSON() : time);
    fail('rollingBy', `a key of ${spell(latest)} or later (sort first)`, spell(key), RangeError);
  }
  return key;
}
