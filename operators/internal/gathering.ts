import { flushingFlatOperator } from '../../src/builders/stages/flatten.js';
import type { Operator } from '../../src/types/steps.js';

/** An operator that holds all the elements, and at their end passes on what `f` makes of them. */
export const gathering = <A, B>(name: string, f: (values: A[]) => Iterable<B>): Operator<A, B> =>
  flushingFlatOperator<A, B, A[]>(name, {
    create: () => [],
    admit: (values, value) => {
      values.push(value);
      return false;
    },
    flush: f,
  });
