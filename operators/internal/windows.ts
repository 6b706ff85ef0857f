import type { Operator } from '../../src/kernel/types.js';
import { statefulOperator } from '../../src/steps/stateful.js';

export function windows<A>(name: string, size: number, step: number): Operator<A, A[]> {
  return statefulOperator<A, A[], { window: A[]; gap: number }>(name, {
    create: () => ({ window: [], gap: 0 }),
    admit: (own, value) => own.gap-- <= 0 && own.window.push(value) === size,
    output: own => {
      const { window } = own;
      own.window = window.slice(step);
      own.gap = step - size;
      return window;
    },
  });
}
