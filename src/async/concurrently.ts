import { ended } from '../run/cursor.js';
import { fail, requireOptions, requireSize } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import { hold, type Held } from './hold.js';
import { Mailbox } from './mailbox.js';
import { asyncOperator } from './run.js';
import type { AsyncOperator } from './types.js';

export interface Task<A, R, B> {
  /** What is passed on is the element, and not the result. */
  readonly keepsElement?: boolean;
  readonly start: (value: A, signal: AbortSignal) => R;
  /** What to pass on for an element: one value, or none. */
  readonly outputOf: (result: Awaited<R>, value: A) => [B] | [];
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
  concurrency: number = 1,
  ordered: boolean = true,
): AsyncOperator<A, B> {
  requireSize(name, concurrency, 'a concurrency');
  // While the consumer waits for one slow call, the others have room to go on.
  const capacity = 2 * concurrency - 1;

  return asyncOperator(name, (source, run) => {
    const running = new Set<Slot<B>>();
    /** The calls that have begun, and whose output the consumer has not had. */
    const undelivered = new Set<Slot<B>>();
    /** What the consumer gets next: every call if `ordered`, and else the finished ones. */
    const line: Slot<B>[] = [];
    const mailbox = new Mailbox();
    let isReading = false;
    let hasEnded = false;

    run.onClose(() =>
      undelivered.forEach(({ controller, held }) => {
        held?.discard();
        controller.abort();
      }),
    );
    const isOver = (): boolean => run.isClosed || mailbox.hasFailed;
    const stop = (error: unknown): void => {
      mailbox.fail(error);
      running.forEach(({ controller }) => controller.abort());
      source.close().catch(ignore);
    };

    const call = async (value: A): Promise<void> => {
      const slot: Slot<B> = { controller: new AbortController() };
      if (keepsElement) slot.held = hold(name, value, stop);
      running.add(slot);
      undelivered.add(slot);
      if (ordered) line.push(slot);
      try {
        const result = await start(value, slot.controller.signal);
        running.delete(slot);
        // A call that was told to give up may have returned anything.
        if (isOver()) return hold(name, result, ignore)?.discard();
        slot.held ??= hold(name, result, stop);
        slot.output = outputOf(result, value);
        if (!ordered) line.push(slot);
        mailbox.notify();
        read();
      } catch (error) {
        running.delete(slot);
        stop(error);
      }
    };

    const read = (): void => {
      if (
        isOver() ||
        isReading ||
        hasEnded ||
        running.size >= concurrency ||
        undelivered.size >= capacity
      ) {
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
          const slot = line.shift()!;
          undelivered.delete(slot);
          slot.held?.release();
          if (output.length) return { done: false, value: output[0] };
        } else if (hasEnded && undelivered.size === 0) {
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
  options: { readonly concurrency?: number | undefined; readonly ordered?: boolean | undefined },
): { concurrency: number; ordered: boolean } {
  requireOptions(name, options, ['concurrency', 'ordered']);
  const { concurrency = 1, ordered = true } = options;
  requireSize(name, concurrency, 'a concurrency');
  if (typeof ordered !== 'boolean') fail(name, 'ordered to be a boolean', ordered);
  return { concurrency, ordered };
}
