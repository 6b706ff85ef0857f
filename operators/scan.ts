import { reduceInto, type Reduced } from '../src/build/folds/reduction.js';
import { Seed } from '../src/build/folds/seed.js';
import { flushingOperator } from '../src/build/stages/flushing.js';
import { statefulOperator } from '../src/build/stages/stateful.js';
import { requireFunction } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Gives each running result of a reduction. `initial` itself is not given.
 *
 * @remarks
 * `f` should return a new value. If it mutates `initial`, a second run or group throws a
 * `TypeError`, since they would share it. Constant memory.
 *
 * @param initial - The result before the first element.
 * @param f - Combines the result so far with an element. It should return a new value.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], scan(0, (total, n) => total + n), toArray()); // => [1, 3, 6]
 * ```
 *
 * @public
 */
export function scan<A, B>(initial: B, f: (result: B, value: A) => B): Operator<A, B> {
  requireFunction('scan', f);
  const output = reduceInto(f);
  const seed = Seed.of('scan', initial);
  if (!seed) {
    return statefulOperator<A, B, Reduced<B>>('scan', {
      create: () => ({ result: initial }),
      output,
    });
  }
  return flushingOperator<A, B, Watched<B>>('scan', {
    create: () => {
      seed.begin();
      return { result: initial, hasEnded: false };
    },
    output,
    release: own => {
      if (own.hasEnded) return;
      own.hasEnded = true;
      seed.end(false);
    },
  });
}

interface Watched<B> extends Reduced<B> {
  hasEnded: boolean;
}
