import { ended } from '../run/cursor.js';
import { requireSize } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import { Mailbox } from './mailbox.js';
import { asyncOperator } from './run.js';
import type { AsyncOperator } from './types.js';

export interface Task<A, R, B> {
  readonly start: (value: A, signal: AbortSignal) => R;
  /** What to pass on for an element: one value, or none. */
  readonly outputOf: (result: Awaited<R>, value: A) => [B] | [];
}

interface Slot<B> {
  output?: [B] | [];
}

/** Runs a task for each element, a bounded number at a time. */
export function concurrently<A, R, B>(
  name: string,
  { start, outputOf }: Task<A, R, B>,
  concurrency: number = 1,
  ordered: boolean = true,
): AsyncOperator<A, B> {
  requireSize(name, concurrency, 'a concurrency');
  // While the consumer waits for one slow call, the others have room to go on.
  const capacity = 2 * concurrency - 1;

  return asyncOperator(name, (source, run) => {
    const running = new Set<AbortController>();
    /** What the consumer gets next: every call if `ordered`, and else the finished ones. */
    const line: Slot<B>[] = [];
    const mailbox = new Mailbox();
    let held = 0;
    let isReading = false;
    let hasEnded = false;

    const abortAll = (): void => running.forEach(controller => controller.abort());
    run.onClose(abortAll);
    const isOver = (): boolean => run.isClosed || mailbox.hasFailed;
    const stop = (error: unknown): void => {
      mailbox.fail(error);
      abortAll();
      source.close().catch(ignore);
    };

    const call = async (value: A): Promise<void> => {
      const controller = new AbortController();
      const slot: Slot<B> = {};
      held++;
      running.add(controller);
      if (ordered) line.push(slot);
      try {
        const result = await start(value, controller.signal);
        running.delete(controller);
        // A call that was told to give up may have returned anything.
        if (isOver()) return;
        slot.output = outputOf(result, value);
        if (!ordered) line.push(slot);
        mailbox.notify();
        read();
      } catch (error) {
        running.delete(controller);
        stop(error);
      }
    };

    const read = (): void => {
      if (isOver() || isReading || hasEnded || running.size >= concurrency || held >= capacity) {
        return;
      }
      isReading = true;
      source.next().then(step => {
        isReading = false;
        hasEnded = !!step.done;
        if (step.done) mailbox.notify();
        else if (!isOver()) void call(step.value);
        read();
      }, stop);
    };

    return async () => {
      for (;;) {
        read();
        const output = line[0]?.output;
        if (output) {
          line.shift();
          held--;
          if (output.length) return { done: false, value: output[0] };
        } else if (hasEnded && held === 0) {
          return ended();
        } else {
          await mailbox.wait();
        }
      }
    };
  });
}
