import { requireSize } from '../src/kernel/checks.js';
import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';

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

export function windows<A>(name: string, size: number, step: number): Operator<A, A[]> {
  return stateful<A, A[], { window: A[]; gap: number }>(
    name,
    () => ({ window: [], gap: 0 }),
    add =>
      ({ own, next }, value) => {
        const { window } = own;
        if (own.gap-- > 0 || window.push(value) < size) return false;
        own.window = window.slice(step);
        own.gap = step - size;
        return add(next, window);
      },
  );
}
