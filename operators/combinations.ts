import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { gathering } from './internal/gathering.js';

/**
 * Every way to choose `size` of the elements, each as a fresh array, in lexicographic order of position.
 *
 * @remarks
 * It holds all the elements, and makes each array when it is asked for.
 *
 * @param size - How many elements a combination has.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], combinations(2), toArray()); // => [[1, 2], [1, 3], [2, 3]]
 * ```
 *
 * @buffers @public
 */
export function combinations<A>(size: number): Operator<A, A[]> {
  requireCount('combinations', size);
  return gathering('combinations', (values: A[]) => combinationsOf(values, size));
}

function* combinationsOf<A>(values: readonly A[], size: number): Generator<A[]> {
  const spare = values.length - size;
  if (spare < 0) return;
  const positions = Array.from({ length: size }, (_, i) => i);
  for (;;) {
    yield positions.map(position => values[position]);
    // The last position that can move does, and those after it close up.
    let i = size - 1;
    while (i >= 0 && positions[i] === i + spare) i--;
    if (i < 0) return;
    for (let position = positions[i]; i < size; i++) positions[i] = ++position;
  }
}
