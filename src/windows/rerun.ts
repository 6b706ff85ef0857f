import type { Fold } from '../kernel/fold.js';
import { viewOf } from '../kernel/iterable.js';
import type { Window } from '../kernel/logic.js';
import { run } from '../kernel/run.js';
import { Queue } from '../support/queue.js';

/** A window over any fold at all. It runs the fold over its elements each time, and gives the result. */
export class Rerun implements Window {
  private readonly values = new Queue<unknown>();

  constructor(
    private readonly name: string,
    private readonly fold: Fold,
  ) {}

  advance(isFull: boolean, value: unknown): unknown {
    this.values.add(value);
    const result = run(viewOf(this.name, this.values.toArray()), this.fold);
    if (isFull) this.dropOldest();
    return result;
  }

  /** As `advance`, where no result is needed. */
  pass(isFull: boolean, value: unknown): void {
    this.values.add(value);
    if (isFull) this.dropOldest();
  }

  dropOldest(): void {
    this.values.takeOldest();
  }
}
