import type { Option } from 'fp-ts/lib/Option.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import { windowStep } from '../src/rows/over.js';
import type { WindowStep } from '../src/rows/types.js';
import { requireAtMost, requireOffset } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import { Queue } from '../src/support/queue.js';
import type { Input } from '../src/types/inference.js';

/**
 * Pairs each element with the selected value of the element `n` after it, or with `none` if there is no
 * such element. In `attach`, it is a column of those values, as SQL's LEAD is.
 *
 * @remarks
 * It reads exactly `n` elements ahead, and holds those.
 *
 * @param selector - The value for an element: a property name or a function.
 * @param n - How many elements to look ahead. By default, 1.
 *
 * @example
 * ```ts
 * pipe([{ n: 5 }, { n: 3 }], lead('n'), values(), toArray()); // => [some(3), none]
 * pipe([{ n: 5 }, { n: 3 }], attach({ after: lead('n') }), toArray());
 * // => [{ n: 5, after: 3 }, { n: 3, after: undefined }]
 * ```
 *
 * @buffers @public
 */
export function lead<A, K extends keyof A>(
  selector: K,
  n?: number,
): WindowStep<A, NoInfer<[A, Option<A[K]>]>, NoInfer<A[K]> | undefined>;
export function lead<A, V, E extends A = A>(
  selector: (value: A) => V,
  n?: number,
): WindowStep<Input<A, E>, [E, Option<V>], V | undefined>;
export function lead(selector: unknown, n: number = 1): unknown {
  requireAtMost('lead', 2, arguments);
  const select = selectorOf('lead', selector);
  requireOffset('lead', n);
  return windowStep<Later>('lead', {
    create: () => ({ values: new Queue(), toSkip: n }),
    reads: 'nothing',
    valueFor: ({ values }) => (values.size ? some(values.takeOldest()) : none),
    ahead: {
      count: n,
      see: (later, value) => {
        if (later.toSkip > 0) later.toSkip--;
        else later.values.add(select(value));
      },
    },
  });
}

interface Later {
  /** The values that have been seen, for the elements that have not had theirs. */
  readonly values: Queue<unknown>;
  /** The first `n` elements come after no other by that much. */
  toSkip: number;
}
