import { ended } from '../../kernel/end.js';
import { fail, requireSize } from '../../support/checks.js';
import { ignore } from '../../support/functions.js';
import { Queue } from '../../support/queue.js';
import type { AsyncOperator } from '../types.js';
import { hold, type Held } from './hold.js';
import { ReadAhead } from './readAhead.js';
import { asyncOperator } from './run.js';

export interface Task<A, R, B> {
  /** What is passed on is the element, and not the result. */
  readonly keepsElement?: boolean;
  readonly start: (value: A, signal: AbortSignal) => R;
  /** What to pass on for an element: one value, or none. */
  readonly outputOf: (result: Awaited<R>, value: A) => [B] | [];
}

interface Concurrency {
  readonly concurrency?: number | undefined;
  readonly ordered?: boolean | undefined;
}

interface Slot<B> {
  readonly controller: AbortController;
  output?: [B] | [];
  held?: Held | undefined;
}

/** Runs a task for each element, a bounded number at a time. */
export function concurrently<A, R, B>(
  name: string,
  { start, outputOf, keepsElement }: Task<A, R, B>,
  options: Concurrency & { readonly buffer?: number | undefined },
): AsyncOperator<A, B> {
  const { concurrency, ordered } = concurrencyOf(name, options);
  // While the consumer waits for one slow call, the others have room to go on.
  const { buffer = 2 * concurrency - 2 } = options;
  if (!(Number.isInteger(buffer) || buffer === Infinity) || buffer < 0) {
    fail(name, 'a buffer that is a whole number >= 0, or Infinity', buffer, RangeError);
  }
  const capacity = Math.max(concurrency, buffer + 1);

  return asyncOperator(name, (source, run) => {
    const running = new Set<Slot<B>>();
    /** The calls that have begun, and whose output the consumer has not had. */
    const undelivered = new Set<Slot<B>>();
    /** What the consumer gets next: every call if `ordered`, and else the finished ones. */
    const line = new Queue<Slot<B>>();
    const ahead: ReadAhead<A> = new ReadAhead(source, run, {
      hasRoom: () => running.size < concurrency && undelivered.size < capacity,
      start: value => run.waitFor(call(value, { controller: new AbortController() })),
      abandon: () => running.forEach(({ controller }) => controller.abort()),
    });
    const { mailbox, stop } = ahead;
    run.onClose(() =>
      undelivered.forEach(({ controller, held }) => {
        run.waitFor(held?.discard());
        controller.abort();
      }),
    );

    const call = async (value: A, slot: Slot<B>): Promise<void> => {
      if (keepsElement) slot.held = hold(value, stop);
      running.add(slot);
      undelivered.add(slot);
      if (ordered) line.add(slot);
      try {
        const result = await start(value, slot.controller.signal);
        running.delete(slot);
        // A call that was told to give up may have returned anything.
        if (ahead.isOver) return run.waitFor(hold(result, ignore)?.discard());
        slot.held ??= hold(result, stop);
        slot.output = outputOf(result, value);
        if (!ordered) line.add(slot);
        mailbox.notify();
        ahead.fill();
      } catch (error) {
        running.delete(slot);
        stop(error);
      }
    };

    return async () => {
      for (;;) {
        ahead.fill();
        const output = line.size ? line.oldest.output : undefined;
        if (output) {
          const slot = line.takeOldest();
          undelivered.delete(slot);
          slot.held?.release();
          if (output.length) return { done: false, value: output[0] };
        } else if (ahead.hasEnded && undelivered.size === 0) {
          return ended();
        } else {
          await mailbox.wait();
        }
      }
    };
  });
}

/** Checks the options of a step that can work on several elements at once, and fills in the defaults. */
export function concurrencyOf(
  name: string,
  options: Concurrency,
): { concurrency: number; ordered: boolean } {
  const { concurrency = 1, ordered = true } = options;
  if (concurrency !== Infinity) requireSize(name, concurrency, 'a concurrency');
  if (typeof ordered !== 'boolean') fail(name, 'ordered to be a boolean', ordered);
  return { concurrency, ordered };
}
