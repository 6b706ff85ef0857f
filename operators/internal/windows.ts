import { stateful } from '../../src/kernel/operator.js';
import type { Operator } from '../../src/kernel/types.js';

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
