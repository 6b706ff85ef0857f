import type { Fold } from '../kernel/fold.js';
import type { Window } from '../kernel/logic.js';
import { mergeUnlessDone } from '../kernel/mergeable.js';

/** Gives a state that is like a new one, in place of one that has been finished or dropped. */
export type Clear = (state: unknown) => unknown;

/**
 * A window over any fold that merges: the two stacks of Tangwongsan, Hirzel and Schneider. An element
 * costs at most four merges, whatever the size, and nothing is ever subtracted.
 */
export class TwoStacks implements Window {
  /** For each of the older elements, the state of it and the later ones of those. The oldest is last. */
  private older: unknown[] = [];
  /** The state of each of the newer elements alone. */
  private newer: unknown[] = [];
  private allNewer: unknown;
  /** A state that is no longer needed, if there is one. */
  private spare: unknown;

  /** A window that `isEndless` never drops an element, and so keeps no stacks. */
  constructor(
    private readonly fold: Fold,
    private readonly isEndless: boolean,
    private readonly clear: Clear,
  ) {
    this.allNewer = fold.create();
  }

  advance(isFull: boolean, selected: unknown, value: unknown): unknown {
    const { fold } = this;
    this.add(selected, value);
    if (isFull) {
      this.dropOldest();
      return mergeUnlessDone(fold, this.spare, this.allNewer);
    }
    // A new state comes first, as a merge changes its left side and `finish` may give that away.
    let state = this.emptyState();
    if (this.older.length > 0) state = mergeUnlessDone(fold, state, this.older.at(-1));
    return (this.spare = mergeUnlessDone(fold, state, this.allNewer));
  }

  dropOldest(): void {
    if (this.older.length === 0) this.turnOver();
    this.spare = this.older.pop();
  }

  private add(selected: unknown, value: unknown): void {
    const { fold } = this;
    if (this.isEndless && fold.isDone?.(this.allNewer)) return;
    const alone = this.emptyState();
    if (!fold.isDone?.(alone)) fold.add(alone, selected, value);
    this.allNewer = mergeUnlessDone(fold, this.allNewer, alone);
    if (this.isEndless) this.spare = alone;
    else this.newer.push(alone);
  }

  private turnOver(): void {
    const { fold, newer } = this;
    newer.reverse();
    for (let i = 1; i < newer.length; i++) newer[i] = mergeUnlessDone(fold, newer[i], newer[i - 1]);
    this.newer = this.older;
    this.older = newer;
    this.allNewer = this.clear(this.allNewer);
  }

  private emptyState(): unknown {
    const { spare } = this;
    this.spare = undefined;
    return spare === undefined ? this.fold.create() : this.clear(spare);
  }
}
