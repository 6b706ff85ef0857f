import type { Operator } from '../../../src/types/steps.js';
import { flushingOperator } from '../../../src/builders/stages/flushing.js';
import { END } from '../../../src/kernel/end.js';
import { requireSize } from '../../../src/support/checks.js';

export function totalEvery(n: number): Operator<number, number> {
  requireSize('totalEvery', n);
  const takeTotal = (held: number[]): number => held.splice(0).reduce((a, b) => a + b);
  return flushingOperator<number, number, number[]>('totalEvery', {
    create: () => [],
    admit: (held, value) => held.push(value) === n,
    output: takeTotal,
    flush: held => (held.length ? takeTotal(held) : END),
  });
}
