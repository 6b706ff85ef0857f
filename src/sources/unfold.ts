import type { Option } from 'fp-ts/lib/Option.js';
import { sourceOf } from '../builders/source.js';
import { END } from '../kernel/end.js';
import { fail, requireFunction } from '../support/checks.js';
import { hasValue } from '../support/option.js';
import { isPair } from '../support/pairs.js';

/**
 * Grows a sequence from a seed: `next` gives `some([element, nextSeed])`, or `none` to end it.
 *
 * @param seed - The first state.
 * @param next - Gives `some` of an element and the next state, or `none` to end.
 *
 * @example
 * ```ts
 * [...unfold(3, n => (n > 0 ? some([`#${n}`, n - 1]) : none))]; // => ['#3', '#2', '#1']
 * ```
 *
 * @public
 */
export function unfold<S, A>(
  seed: S,
  next: (seed: S) => Option<readonly [A, NoInfer<S>]>,
): Iterable<A> {
  requireFunction('unfold', next);
  return sourceOf('unfold', () => {
    let current = seed;
    return () => {
      const step = next(current);
      if (!hasValue('unfold', step)) return END;
      if (!isPair(step.value)) fail('unfold', 'an [element, seed] pair', step.value);
      current = step.value[1];
      return step.value[0];
    };
  });
}
