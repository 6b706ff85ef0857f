import { END } from '../../kernel/end.js';
import type { Fold } from '../../kernel/fold.js';
import type { Queue } from '../../support/queue.js';

/** The elements that wait, in the order of the source. All the keys of a `perKey` share one. */
export interface Backlog {
  /** `END` stands for the end of a key's input. */
  readonly values: Queue<unknown>;
  /** Whose each of them is. */
  readonly holders: Queue<Holder>;
  readonly delay: number;
  readonly next: Fold;
}

/** The state of the step, of which `perKey` has one for each key. */
export interface Holder<S = unknown> {
  readonly own: S;
  readonly backlog: Backlog;
  /** The state of the later steps, and then their result. */
  next: unknown;
  result: unknown;
  /** How many of its elements wait. */
  count: number;
  hasEnded: boolean;
}

/** Gives whether its oldest element has now waited long enough. */
export function hold(holder: Holder, value: unknown): boolean {
  enqueue(holder, value);
  return ++holder.count > holder.backlog.delay;
}

export function enqueue(holder: Holder, value: unknown): void {
  holder.backlog.values.add(value);
  holder.backlog.holders.add(holder);
}

/** Whether there is an element that need wait no longer. */
export function isReady({ holders, delay, next }: Backlog): boolean {
  if (holders.size === 0) return false;
  const holder = holders.oldest;
  return holder.hasEnded || holder.count > delay || !!next.isDone?.(holder.next);
}

/** Takes the oldest element. It gives `END` if the later steps of its key have stopped, or are now finished. */
export function takeOldest({ values, holders, next }: Backlog): unknown {
  const holder = holders.takeOldest();
  const value = values.takeOldest();
  if (value === END) holder.result = next.finish(holder.next);
  else holder.count--;
  return next.isDone?.(holder.next) ? END : value;
}
