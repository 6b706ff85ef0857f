import type { Option } from 'fp-ts/lib/Option.js';
import { fail, requireFunction } from '../support/checks.js';
import { isSome } from '../support/option.js';
import { isPair } from '../support/pairs.js';

/**
 * Grows a sequence from a seed: `next` gives `some([element, nextSeed])`, or `none` to end it.
 *
 * @example
 * ```ts
 * [...unfold(3, n => (n > 0 ? O.some([`#${n}`, n - 1]) : O.none))]; // => ['#3', '#2', '#1']
 * ```
 *
 * @public
 */
export function unfold<S, A>(
  seed: S,
  next: (seed: S) => Option<readonly [A, NoInfer<S>]>,
): Iterable<A> {
  requireFunction('unfold', next);
  return {
    *[Symbol.iterator](): Iterator<A> {
      for (let step = next(seed); isSome('unfold', step); step = next(step.value[1])) {
        if (!isPair(step.value)) fail('unfold', 'an [element, seed] pair', step.value);
        yield step.value[0];
      }
    },
  };
}
