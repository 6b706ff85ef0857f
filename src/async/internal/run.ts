import { ended } from '../../kernel/end.js';
import { ASYNC_OPERATOR } from '../../kernel/stage.js';
import { viewIn } from '../../kernel/view.js';
import { ignore } from '../../support/functions.js';
import type { AsyncOperator } from '../types.js';
import { Aborts, ABORTS, abortsOf } from './aborts.js';
import { AsyncCursor } from './asyncCursor.js';
import { asyncLazy } from './asyncLazy.js';
import { opener, type AnyIterator } from './open.js';
import type { Pacer } from './pacer.js';

/** Gives the next result of a run. It is not called again until its promise has settled. */
export type Advance<A> = () => Promise<IteratorResult<A, undefined>>;

/**
 * One traversal of an async step. Unlike an async generator, it can be closed before it has begun,
 * and while it waits for its source.
 *
 * However it ends, it settles only once every call and every clean-up that it began is over. Only an abort does not wait.
 */
export class Run<A> implements AsyncIterableIterator<A, undefined> {
  private readonly cleanUps: (() => unknown)[] = [];
  /** For an inner iterable, the function that stops its aborts from ending this run. */
  private readonly cursors = new Map<AsyncCursor<unknown>, () => void>();
  /** The calls and the late clean-ups that it has begun, and that are not over. */
  private readonly pending = new Set<Promise<unknown>>();
  readonly aborts = new Aborts();
  private readonly stopListening: () => void;
  private pacer: Pacer | undefined;
  private readonly advance: Advance<A>;
  private queue: Promise<unknown> = Promise.resolve();
  private closed: Promise<void> | undefined;
  /** What the next call must throw, if the run was ended from within. */
  private failure: { error: unknown } | undefined;
  private interrupt: () => void = ignore;
  /** How many runs lie between this one and the first source. */
  private depth = 0;
  /** These are set in the constructor, since webpack keeps any class that has a computed key. */
  declare readonly [ABORTS]: Aborts;
  declare readonly [Symbol.asyncIterator]: () => this;

  constructor(
    private readonly name: string,
    start: (run: Run<A>) => Advance<A>,
  ) {
    this[Symbol.asyncIterator] = () => this;
    this[ABORTS] = this.aborts;
    try {
      this.advance = start(this);
    } catch (error) {
      this.advance = () => Promise.reject(error);
    }
    this.stopListening = this.aborts.listen(reason => this.abort(reason));
  }

  get isClosed(): boolean {
    return !!this.closed;
  }

  /** Clean-ups run once, however the run ends, the latest first, and before its cursors close. */
  onClose(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  /** Has the run wait for some work before it settles. What comes of that work is for the caller to handle. */
  waitFor(work: Promise<unknown> | undefined): void {
    if (!work) return;
    const forget = (): unknown => this.pending.delete(over);
    const over = work.then(forget, forget);
    this.pending.add(over);
  }

  /** A cursor that is closed with the run, unless it is dropped first. An abort behind it ends this run too. */
  open<B>(iterator: AnyIterator<B>, isInner: boolean = false): AsyncCursor<B> {
    if (iterator instanceof Run) this.depth = Math.max(this.depth, iterator.depth + 1);
    const cursor = new AsyncCursor(this.name, iterator);
    const stop = this.aborts.keep(abortsOf(iterator)?.listen(this.aborts.tell) ?? ignore);
    this.cursors.set(cursor, isInner ? stop : ignore);
    if (this.pacer) cursor.keepPace(this.pacer);
    return cursor;
  }

  /** Forgets a cursor that has ended. */
  drop(cursor: AsyncCursor<unknown>): void {
    this.cursors.get(cursor)?.();
    this.cursors.delete(cursor);
  }

  keepPace(pacer: Pacer): void {
    this.pacer = pacer;
    for (const cursor of this.cursors.keys()) cursor.keepPace(pacer);
  }

  /** Ends the run with an error at once, without waiting for anything to close. */
  private abort(error: unknown): void {
    this.failure = { error };
    this.interrupt();
    this.close().catch(ignore);
  }

  next(): Promise<IteratorResult<A, undefined>> {
    const step = (): Promise<IteratorResult<A, undefined>> => this.step();
    return (this.queue = this.queue.then(step, step));
  }

  async return(): Promise<IteratorResult<A, undefined>> {
    this.interrupt();
    const closed = this.closed?.catch(ignore) ?? this.close();
    await this.aborts.race(closed, ignore);
    return ended();
  }

  private async step(): Promise<IteratorResult<A, undefined>> {
    // A race with one long-lived promise would keep every result alive, so each step has its own.
    const step = this.closed
      ? ended()
      : await new Promise<IteratorResult<A, undefined>>((resolve, reject) => {
          this.interrupt = () => resolve(ended());
          this.advanceOrClose().then(resolve, reject);
        });
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure.error;
    return step;
  }

  private async advanceOrClose(): Promise<IteratorResult<A, undefined>> {
    let step: IteratorResult<A, undefined>;
    try {
      step = await this.advance();
    } catch (error) {
      await this.close().catch(ignore);
      throw error;
    }
    if (step.done) await this.close();
    return step;
  }

  private close(): Promise<void> {
    return (this.closed ??= this.cleanUp());
  }

  /** All are begun before any is awaited, so one that hangs or fails keeps no other open. */
  private async cleanUp(): Promise<void> {
    // Each run closes the one before it in the same call, so a long chain needs a fresh stack at
    // times.
    if (this.depth % 100 === 99) await undefined;
    const closers = Array.from(this.cursors.keys(), cursor => () => cursor.close());
    const outcomes = await Promise.allSettled(
      [...closers, ...this.cleanUps.splice(0)].reverse().map(async cleanUp => cleanUp()),
    );
    while (this.pending.size) await Promise.all(this.pending);
    this.stopListening();
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
}

/** An async operator, from the function that starts one run over an open source. */
export function asyncOperator<A, B>(
  name: string,
  start: (source: AsyncCursor<A>, run: Run<B>) => Advance<B>,
): AsyncOperator<A, B> {
  return asAsyncOperator(source => {
    const open = opener(name, source);
    const startRun = (): Run<B> => {
      const iterator = open();
      return new Run<B>(name, run => start(run.open(iterator), run));
    };
    return asyncLazy({ name, input: viewIn(source), start: startRun });
  });
}

export const asAsyncOperator = <A, B>(operator: AsyncOperator<A, B>): AsyncOperator<A, B> =>
  Object.assign(operator, { [ASYNC_OPERATOR]: true });
