import type { Option } from 'fp-ts/lib/Option.js';
import { requireFunction } from '../support/checks.js';
import { hasValue } from '../support/option.js';

/**
 * A step from an `Option` to its value. If it has none, it throws what `makeError` gives.
 *
 * @param makeError - Makes the error to throw for `none`.
 *
 * @example
 * ```ts
 * pipe([3, 8], find(gt(5)), orElseThrow(() => new RangeError('All are small'))); // => 8
 * ```
 *
 * @public
 */
export function orElseThrow(makeError: () => unknown = noValue): <A>(option: Option<A>) => A {
  requireFunction('orElseThrow', makeError);
  return option => {
    if (hasValue('orElseThrow', option)) return option.value;
    throw makeError();
  };
}

const noValue = (): Error => Error('orElseThrow: expected a value, got none');
