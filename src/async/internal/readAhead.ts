import { ignore } from '../../support/functions.js';
import type { AsyncCursor } from './asyncCursor.js';
import { Mailbox } from './mailbox.js';

/** The work that a `ReadAhead` feeds. */
export interface Work<A> {
  readonly hasRoom: () => boolean;
  readonly start: (value: A) => void;
  /** Gives up what has been started, after an error. */
  readonly abandon: () => void;
}

/** Reads a source for as long as some work has room, whether or not the consumer is waiting. */
export class ReadAhead<A> {
  /** Where the consumer waits for the work, and learns of the first error. */
  readonly mailbox = new Mailbox();
  hasEnded = false;
  private isReading = false;

  constructor(
    private readonly source: AsyncCursor<A>,
    private readonly run: { readonly isClosed: boolean },
    private readonly work: Work<A>,
  ) {}

  /** Whether no result is wanted any more. */
  get isOver(): boolean {
    return this.run.isClosed || this.mailbox.hasFailed;
  }

  /** Call it whenever there may be room. */
  fill(): void {
    if (this.isOver || this.isReading || this.hasEnded || !this.work.hasRoom()) return;
    this.isReading = true;
    this.source.next().then(step => {
      this.isReading = false;
      this.hasEnded = !!step.done;
      if (step.done) this.mailbox.notify();
      else if (!this.isOver) this.work.start(step.value);
      this.fill();
    }, this.stop);
  }

  readonly stop = (error: unknown): void => {
    this.mailbox.fail(error);
    this.work.abandon();
    this.source.close().catch(ignore);
  };
}
