import type { Option } from 'fp-ts/lib/Option.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import { windowStep } from '../src/rows/over.js';
import type { WindowStep } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some, unwrapped } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { Present } from '../src/types/propertyNames.js';

/**
 * Pairs each element with the latest selected value that is not missing, its own included, or with `none` if there
 * has been none. In `attach`, it is a column of those values, as SQL's `last_value(… IGNORE NULLS)` is.
 *
 * @remarks
 * It streams, and holds one value. Of a `some`, it takes the value.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @example
 * ```ts
 * const readings = [{ level: null }, { level: 3 }, { level: null }, { level: 5 }];
 * pipe(readings, attach({ latest: fillForward('level') }), map(row => row.latest), toArray());
 * // => [undefined, 3, 3, 5]
 * ```
 *
 * @public
 */
export function fillForward<A, K extends keyof A>(
  selector: K,
): WindowStep<A, NoInfer<[A, Option<Present<A[K]>>]>, NoInfer<Present<A[K]>> | undefined>;
export function fillForward<A, V, E extends A = A>(
  selector: (value: A) => V,
): WindowStep<Input<A, E>, [E, Option<Present<V>>], Present<V> | undefined>;
export function fillForward(selector: unknown): unknown {
  requireAtMost('fillForward', 1, arguments);
  return windowStep<{ latest: unknown }>('fillForward', {
    create: () => ({ latest: undefined }),
    select: selectorOf('fillForward', selector),
    reads: 'selected',
    valueFor: (own, selected) => {
      own.latest = unwrapped(selected) ?? own.latest;
      return own.latest === undefined ? none : some(own.latest);
    },
  });
}
