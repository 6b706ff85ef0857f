import type { Operator } from '../../../src/types/steps.js';
import { statefulOperator } from '../../../src/builders/stages/stateful.js';
import { requireSize } from '../../../src/support/checks.js';

export function everyNth<A>(n: number): Operator<A, A> {
  requireSize('everyNth', n);
  return statefulOperator<A, A, { seen: number }>('everyNth', {
    create: () => ({ seen: 0 }),
    admit: state => state.seen++ % n === 0,
  });
}
