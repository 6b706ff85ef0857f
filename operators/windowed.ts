import type { Operator } from '../src/kernel/types.js';
import { requireSize } from '../src/support/checks.js';
import { windows } from './internal/windows.js';

/**
 * Gives fresh arrays of `size` neighbours, each starting `step` elements after the last. Windows
 * are always full.
 *
 * @remarks
 * It holds one window, and copies it each time.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4], windowed(3), toArray()); // => [[1, 2, 3], [2, 3, 4]]
 * ```
 *
 * @buffers @public
 */
export function windowed<A>(size: number, step: number = 1): Operator<A, A[]> {
  requireSize('windowed', size);
  requireSize('windowed', step, 'a step');
  return windows('windowed', size, step);
}
