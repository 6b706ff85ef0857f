import type { Fold } from '../kernel/fold.js';
import type { Window } from '../kernel/logic.js';
import { mergeUnlessDone } from '../kernel/mergeable.js';
import { Rerun } from './rerun.js';
import { TwoStacks } from './twoStacks.js';

/** A window that merges until a state has outgrown that, and from then on runs its fold again. It gives results. */
export class UntilOutgrown implements Window {
  private stacks: TwoStacks | undefined;
  private readonly rerun: Rerun;
  /** An endless window keeps no elements while it merges, and so reruns from this copy of its last state. */
  private start: unknown;

  constructor(
    name: string,
    private readonly fold: Fold,
    private readonly isEndless: boolean,
    private readonly hasOutgrown: () => boolean,
  ) {
    this.stacks = new TwoStacks(fold, isEndless, () => fold.create());
    const create = (): unknown => (this.start ? this.copyOf(this.start) : fold.create());
    this.rerun = new Rerun(name, { ...fold, create });
  }

  advance(isFull: boolean, value: unknown): unknown {
    const state = this.stacks?.advance(isFull, value, value);
    if (this.hasOutgrown()) {
      this.stacks = undefined;
      return this.rerun.advance(isFull, value);
    }
    if (this.isEndless) this.start = this.copyOf(state);
    else this.rerun.pass(isFull, value);
    return this.fold.finish(state);
  }

  dropOldest(): void {
    this.stacks?.dropOldest();
    this.rerun.dropOldest();
  }

  private copyOf(state: unknown): unknown {
    return mergeUnlessDone(this.fold, this.fold.create(), state);
  }
}
