import type { Option } from 'fp-ts/lib/Option.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import { windowStep } from '../src/rows/over.js';
import type { WindowStep } from '../src/rows/types.js';
import { requireAtMost, requireOffset } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';

/**
 * Pairs each element with the selected value of the element `n` before it, or with `none` if there is no
 * such element. In `attach`, it is a column of those values, as SQL's LAG is.
 *
 * @remarks
 * It streams, and holds the last `n` values.
 *
 * @param selector - The value for an element: a property name or a function.
 * @param n - How many elements to look back. By default, 1.
 *
 * @example
 * ```ts
 * pipe([{ n: 5 }, { n: 3 }], lag('n'), values(), toArray()); // => [none, some(5)]
 * pipe([{ n: 5 }, { n: 3 }], attach({ before: lag('n') }), toArray());
 * // => [{ n: 5, before: undefined }, { n: 3, before: 5 }]
 * ```
 *
 * @public
 */
export function lag<A, K extends keyof A>(
  selector: K,
  n?: number,
): WindowStep<A, NoInfer<[A, Option<A[K]>]>, NoInfer<A[K]> | undefined>;
export function lag<A, V, E extends A = A>(
  selector: (value: A) => V,
  n?: number,
): WindowStep<Input<A, E>, [E, Option<V>], V | undefined>;
export function lag(selector: unknown, n: number = 1): unknown {
  requireAtMost('lag', 2, arguments);
  const select = selectorOf('lag', selector);
  requireOffset('lag', n);
  return windowStep<Earlier>('lag', {
    create: () => ({ n, values: [], at: 0 }),
    select,
    reads: 'selected',
    valueFor,
  });
}

/** A ring of the last `n` values. Once it is full, the oldest is at `at`. */
interface Earlier {
  readonly n: number;
  readonly values: unknown[];
  at: number;
}

function valueFor(earlier: Earlier, selected: unknown): Option<unknown> {
  const { n, values, at } = earlier;
  if (n === 0) return some(selected);
  const oldest = at < values.length ? some(values[at]) : none;
  values[at] = selected;
  earlier.at = at + 1 === n ? 0 : at + 1;
  return oldest;
}
