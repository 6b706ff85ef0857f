import type { Window } from '../../src/kernel/logic.js';
import { addTo, copySum, emptySum, mergeSums, type Sum } from './sum.js';
import { requireNumber } from './terms.js';

const EMPTY = /* @__PURE__ */ emptySum();

/**
 * The method of `TwoStacks`, for sums. Its stacks are arrays of numbers rather than of states, so they take
 * a quarter of the memory, and a step makes no indirect call. The benchmark's "analytics" shows the gain.
 */
export class SumWindow implements Window<Sum> {
  /** For each older term, `rounded` and `lost` of the sum of it and the later ones of those. The oldest is last. */
  private readonly older: number[] = [];
  private olderCount = 0;
  /** The newer terms. There are as many as `allNewer` counts. */
  private readonly newer: number[] = [];
  private readonly allNewer = emptySum();
  private readonly whole = emptySum();

  constructor(private readonly name: string) {}

  advance(isFull: boolean, selected: unknown): Sum {
    const { older, olderCount, allNewer, whole } = this;
    const term = requireNumber(this.name, selected);
    this.newer[allNewer.count] = term;
    addTo(allNewer, term);
    if (olderCount === 0) {
      copySum(whole, allNewer);
    } else {
      whole.rounded = older[2 * olderCount - 2];
      whole.lost = older[2 * olderCount - 1];
      whole.count = olderCount;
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
    const { older, newer, allNewer: sum } = this;
    const count = (this.olderCount = sum.count);
    copySum(sum, EMPTY);
    for (let i = 0; i < count; i++) {
      addTo(sum, newer[count - 1 - i]);
      older[2 * i] = sum.rounded;
      older[2 * i + 1] = sum.lost;
    }
    copySum(sum, EMPTY);
  }
}
