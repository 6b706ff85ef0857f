import { ARRAY_FOLD } from './arrayFold.js';
import { DONE } from './cursor.js';
import type { Fold } from './fold.js';
import type { Stage } from './stage.js';
import { stack } from './view.js';

/**
 * One run of some stages, for an iterator that must see them through to their finish: give it
 * input while it `isHungry`, then `take` a result.
 */
export class Outlet {
  private readonly output: unknown[] = [];
  private readonly fold: Fold<unknown, unknown>;
  private readonly state: unknown;
  private isFinished = false;
  /** It needs no more input, so its source should be closed, and `feed` given the end. */
  isStopped: boolean;

  constructor(stages: readonly Stage[]) {
    this.fold = stack(stages, { ...ARRAY_FOLD, create: () => this.output } as Fold<
      unknown,
      unknown
    >);
    this.state = this.fold.create();
    this.isStopped = !!this.fold.isDone?.(this.state);
  }

  get isHungry(): boolean {
    return !this.output.length && !this.isFinished;
  }

  feed(step: IteratorResult<unknown>): void {
    this.isFinished = !!step.done;
    if (step.done) this.fold.finish(this.state);
    else this.isStopped = this.fold.add(this.state, step.value);
  }

  take(): IteratorResult<unknown, undefined> {
    return this.output.length ? { done: false, value: this.output.pop() } : DONE;
  }

  close(): void {
    this.fold.release?.(this.state);
  }
}
