import { fail, requireOptions, requireSize } from '../src/support/checks.js';
import type { NonEmpty, Operator } from '../src/types/steps.js';
import { windows } from './internal/windows.js';

/**
 * Gives fresh arrays of `size` neighbours, each starting `step` elements after the last. Windows
 * are full, unless `partial` asks for the shorter ones at the end too.
 *
 * @remarks
 * It holds one window, and copies it each time.
 *
 * @param size - How many elements a window has.
 * @param step - How far each window is from the one before. By default, 1.
 * @param options - `partial` says whether to give the shorter windows at the end.
 *
 * @see `rolling` gives a collector's result for each window, without the arrays.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4], windowed(3), toArray()); // => [[1, 2, 3], [2, 3, 4]]
 * pipe([1, 2, 3, 4], windowed(3, 2, { partial: true }), toArray()); // => [[1, 2, 3], [3, 4]]
 * ```
 *
 * @buffers @public
 */
export function windowed<A>(
  size: number,
  step: number = 1,
  options: { readonly partial?: boolean | undefined } = {},
): Operator<A, NonEmpty<A>> {
  requireSize('windowed', size);
  requireSize('windowed', step, 'a step');
  requireOptions('windowed', options, ['partial']);
  const { partial = false } = options;
  if (typeof partial !== 'boolean') fail('windowed', 'partial to be a boolean', partial);
  return windows('windowed', size, step, partial);
}
