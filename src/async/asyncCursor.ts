import { DONE } from '../kernel/cursor.js';
import { ignore } from '../support/functions.js';
import type { AnyIterator } from './open.js';

/**
 * An async iterator that can be closed at any time: `return()` reaches it once, and only while it
 * is open. A read that is waiting then, and any later one, rejects, so that no step goes on.
 */
export class AsyncCursor<A> {
  private hasEnded = false;
  private isReading = false;
  private closed: Promise<void> | undefined;

  constructor(private readonly iterator: AnyIterator<A>) {}

  async next(): Promise<IteratorResult<A, undefined>> {
    this.requireOpen();
    if (this.hasEnded) return DONE;
    let step: IteratorResult<A>;
    this.isReading = true;
    try {
      step = await this.iterator.next();
    } catch (error) {
      this.hasEnded = true;
      throw error;
    } finally {
      this.isReading = false;
    }
    this.hasEnded = !!step.done;
    this.requireOpen();
    return step.done ? DONE : step;
  }

  close(): Promise<void> {
    return (this.closed ??= this.callReturn());
  }

  private async callReturn(): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const returned = Promise.resolve(this.iterator.return?.());
    // A generator answers `return()` only after the read before it, which may never come.
    if (this.isReading) returned.catch(ignore);
    else await returned;
  }

  private requireOpen(): void {
    if (this.closed) throw new Error('The iterator has been closed');
  }
}
