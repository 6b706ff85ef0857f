import type { Some } from 'fp-ts/lib/Option.js';
import type { Window } from '../kernel/logic.js';
import { addTo, clearSum, copySum, emptySum, mergeSums, type Sum } from '../support/sum.js';

/**
 * The method of `TwoStacks`, for sums. Its stacks are arrays of numbers rather than of states, so they take
 * a quarter of the memory, and a step makes no indirect call. The benchmark's "analytics" shows the gain.
 */
export class SumWindow implements Window<Sum> {
  /** For each older term, the three fields of the sum of it and the later ones of those. The oldest is last. */
  private readonly older: number[] = [];
  private olderCount = 0;
  /** The newer terms, and whether each is there at all. A missing one takes up a place, and adds nothing. */
  private readonly newer: number[] = [];
  private readonly isPresent: boolean[] = [];
  private newerCount = 0;
  private readonly allNewer = emptySum();
  private readonly whole = emptySum();

  constructor(private readonly holdsTerm: (term: unknown) => term is Some<number>) {}

  advance(isFull: boolean, value: unknown): Sum {
    const { older, olderCount, allNewer, whole } = this;
    const term = typeof value !== 'number' && this.holdsTerm(value) ? value.value : value;
    const isNumber = typeof term === 'number';
    if (isNumber) addTo(allNewer, term);
    this.newer[this.newerCount] = isNumber ? term : 0;
    this.isPresent[this.newerCount++] = isNumber;
    if (olderCount === 0) {
      copySum(whole, allNewer);
    } else {
      whole.rounded = older[3 * olderCount - 3];
      whole.lost = older[3 * olderCount - 2];
      whole.count = older[3 * olderCount - 1] | 0;
      mergeSums(whole, allNewer);
    }
    if (isFull) this.dropOldest();
    return whole;
  }

  dropOldest(): void {
    if (this.olderCount === 0) this.turnOver();
    this.olderCount--;
  }

  private turnOver(): void {
    const { older, newer, isPresent, newerCount, allNewer: sum } = this;
    clearSum(sum);
    for (let i = 0, at = newerCount - 1; at >= 0; i += 3, at--) {
      if (isPresent[at]) addTo(sum, newer[at]);
      older[i] = sum.rounded;
      older[i + 1] = sum.lost;
      older[i + 2] = sum.count;
    }
    clearSum(sum);
    this.olderCount = newerCount;
    this.newerCount = 0;
  }
}
