import { flushingFlatOperator } from '../../src/builders/stages/flatten.js';
import { statefulOperator } from '../../src/builders/stages/stateful.js';
import type { NonEmpty, Operator } from '../../src/types/steps.js';

export function windows<A>(
  name: string,
  size: number,
  step: number,
  partial: boolean = false,
): Operator<A, NonEmpty<A>> {
  const create = (): Windows<A> => ({ window: [], gap: 0 });
  const admit = (own: Windows<A>, value: A): boolean =>
    own.gap-- <= 0 && own.window.push(value) === size;
  const output = (own: Windows<A>): NonEmpty<A> => {
    const { window } = own;
    own.window = window.slice(step);
    own.gap = step - size;
    return window as NonEmpty<A>;
  };
  if (!partial) return statefulOperator(name, { create, admit, output });
  return flushingFlatOperator(name, {
    create,
    admit,
    output: own => [output(own)],
    *flush(own) {
      while (own.window.length) yield output(own);
    },
  });
}

interface Windows<A> {
  window: A[];
  /** How many elements to skip before the next window. */
  gap: number;
}
