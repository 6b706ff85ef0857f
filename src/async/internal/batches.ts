import { ended } from '../../run/end.js';
import { Mailbox } from './mailbox.js';
import { asyncOperator } from './run.js';
import type { AsyncOperator } from '../types.js';

export interface Batching {
  /** Batches start at this size, and double up to `maxSize`. */
  readonly firstSize: number;
  readonly maxSize: number;
  /** How long a batch waits to fill, in milliseconds, once it has an element. */
  readonly maxWait: number;
}

/** Gathers a source into arrays. What was read before an error is sent on first. */
export function batches<A>(
  name: string,
  { firstSize, maxSize, maxWait }: Batching,
): AsyncOperator<A, A[]> {
  return asyncOperator(name, (source, run) => {
    const mailbox = new Mailbox();
    const batch: A[] = [];
    let size = firstSize;
    let isFilling = false;
    let isOverdue = false;
    let hasEnded = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    run.onClose(() => clearTimeout(timer));

    const fill = async (): Promise<void> => {
      isFilling = true;
      while (batch.length < size && !hasEnded) {
        const step = await source.next();
        if (step.done) hasEnded = true;
        else if (batch.push(step.value) === 1 && maxWait !== Infinity) {
          timer = setTimeout(() => {
            isOverdue = true;
            mailbox.notify();
          }, maxWait);
        }
      }
      isFilling = false;
      mailbox.notify();
    };
    const isReady = (): boolean =>
      hasEnded || batch.length >= size || (batch.length > 0 && (isOverdue || mailbox.hasFailed));

    return async () => {
      if (!isFilling) fill().catch(error => mailbox.fail(error));
      while (!isReady()) await mailbox.wait();
      clearTimeout(timer);
      isOverdue = false;
      size = Math.min(maxSize, 2 * size);
      return batch.length ? { done: false, value: batch.splice(0) } : ended();
    };
  });
}
