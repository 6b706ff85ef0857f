import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';
import { fail } from '../support/checks.js';
import { compareDistance } from '../support/distance.js';
import { termsOf } from './terms.js';

/**
 * The numbers from `start` up to, but not including, `end`.
 *
 * @remarks
 * `end` may be infinite, and `step` negative or fractional. Each element is `start + i * step`, so
 * rounding errors do not add up. A number that falls short of `end` only by rounding is left out.
 *
 * @param start - The first number.
 * @param end - The bound, which is left out. It may be `Infinity`.
 * @param step - What to add each time. By default, 1.
 *
 * @example
 * ```ts
 * [...range(0, 3)]; // => [0, 1, 2]
 * [...range(1, 0, -0.25)]; // => [1, 0.75, 0.5, 0.25]
 * ```
 *
 * @public
 */
export function range(start: number, end: number, step: number = 1): Iterable<number> {
  if (!Number.isFinite(start)) fail('range', 'a finite start', start, RangeError);
  if (typeof end !== 'number' || Number.isNaN(end)) {
    fail('range', 'a number as the end', end, RangeError);
  }
  if (!Number.isFinite(step) || step === 0) {
    fail('range', 'a finite step other than 0', step, RangeError);
  }
  const progression = { start, end: exactEnd(start, end, step), step };
  const open = (): Iterator<number> => termsOf(progression, 0, Infinity);
  return new Lazy(newView('range', open, undefined, undefined, undefined, progression));
}

/** In binary, `3 * 0.3` is just below 0.9. It is then the end that was meant. */
function exactEnd(start: number, end: number, step: number): number {
  const span = Math.round((end - start) / step) * step;
  const excess = step > 0 ? compareDistance(start, end, span) : compareDistance(end, start, -span);
  return excess === 0 && Math.abs(start + span - end) < Math.abs(step) / 4 ? start + span : end;
}
