import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { gathering } from './internal/gathering.js';

/**
 * Every way to arrange `size` of the elements, by default all, each as a fresh array, in lexicographic
 * order of position.
 *
 * @remarks
 * It holds all the elements, and makes each array when it is asked for.
 *
 * @param size - How many elements a permutation has. By default, all of them.
 *
 * @example
 * ```ts
 * pipe('abc', permutations(2), map(joining()), toArray()); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
 * ```
 *
 * @buffers @public
 */
export function permutations<A>(size?: number): Operator<A, A[]> {
  if (size !== undefined) requireCount('permutations', size);
  return gathering('permutations', (values: A[]) => permutationsOf(values, size ?? values.length));
}

function* permutationsOf<A>(values: readonly A[], size: number): Generator<A[]> {
  if (size > values.length) return;
  const chosen: number[] = [];
  const isChosen = values.map(() => false);
  for (let from = 0; ;) {
    if (chosen.length === size) yield chosen.map(position => values[position]);
    const free = chosen.length < size ? isChosen.indexOf(false, from) : -1;
    if (free >= 0) {
      chosen.push(free);
      isChosen[free] = true;
      from = 0;
    } else {
      // The last choice is taken back, for a later one.
      const last = chosen.pop();
      if (last === undefined) return;
      isChosen[last] = false;
      from = last + 1;
    }
  }
}
