import { END, resultOf, type End } from '../../kernel/end.js';
import { requireObject } from '../../support/checks.js';
import { CleanUps } from '../../support/cleanUps.js';
import { ignore } from '../../support/functions.js';
import { ABORTS } from './aborts.js';
import type { AnyIterator } from './open.js';
import type { Pacer } from './pacer.js';

/**
 * An async iterator that can be closed at any time: `return()` reaches it once, and only while it
 * is open. A read that is waiting then, and any later one, rejects, so that no step goes on.
 */
export class AsyncCursor<A> {
  private readonly advance: () => IteratorResult<A> | Promise<IteratorResult<A>>;
  private hasEnded = false;
  private isReading = false;
  /** Its `next` is on the stack, and a generator would refuse a `return` from there. */
  private isInNext = false;
  private readonly cleanUps = new CleanUps();
  private closed: Promise<void> | undefined;
  private pacer: Pacer | undefined;

  constructor(
    private readonly name: string,
    private readonly iterator: AnyIterator<A>,
  ) {
    this.advance = iterator.next;
  }

  /** It gives a result of its own, and not the element, which may be a promise. */
  async next(): Promise<IteratorResult<A, undefined>> {
    const turn = this.pacer?.overdue();
    if (turn) await turn;
    this.requireOpen();
    let value: A | End = END;
    if (this.hasEnded) return resultOf<A>(value);
    this.isReading = true;
    try {
      const result = requireObject(this.name, await this.cleanUps.during(this.callNext));
      if (!result.done) value = result.value;
    } finally {
      this.isReading = false;
      // An iterator that ends or throws has closed itself.
      this.hasEnded = value === END;
    }
    if (value === END) await this.cleanUps.settled();
    this.requireOpen();
    return resultOf(value);
  }

  private readonly callNext = (): IteratorResult<A> | Promise<IteratorResult<A>> => {
    this.isInNext = true;
    try {
      return this.advance.call(this.iterator);
    } finally {
      this.isInNext = false;
    }
  };

  /** Makes its reads keep a pace, and those of the runs behind it. */
  keepPace(pacer: Pacer): void {
    this.pacer = pacer;
    (this.iterator as Partial<Pick<AsyncCursor<A>, 'keepPace'>>).keepPace?.(pacer);
  }

  close(): Promise<void> {
    return (this.closed ??= this.callReturn());
  }

  private async callReturn(): Promise<void> {
    const close: (() => unknown) | false | undefined = !this.hasEnded && this.iterator.return;
    if (!close) return this.cleanUps.settled();
    if (this.isInNext) await undefined;
    const returned = Promise.resolve(this.cleanUps.during(() => close.call(this.iterator)));
    // A generator answers `return()` only after the read before it, which may never come.
    if (this.isReading && !(ABORTS in this.iterator)) returned.catch(ignore);
    else requireObject(this.name, await returned);
    await this.cleanUps.settled();
  }

  private requireOpen(): void {
    if (this.closed) throw new Error('The iterator has been closed');
  }
}
