import { Mailbox } from '../async/mailbox.js';
import { asyncOperator } from '../async/run.js';
import type { AsyncOperator } from '../async/types.js';
import { ended } from '../run/cursor.js';

/** How long a batch waits to fill, in milliseconds, once it has an element. */
const PATIENCE = 50;

/**
 * Gathers a source into arrays. They start small and double up to `maxSize`, so that a short
 * source still reaches every worker. What was read before an error, or before a pause, is sent on
 * first: the result may be in it.
 */
export function batches<A>(maxSize: number): AsyncOperator<A, A[]> {
  return asyncOperator('collectParallel', (source, run) => {
    const mailbox = new Mailbox();
    const batch: A[] = [];
    let size = 1;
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
        else if (batch.push(step.value) === 1) {
          timer = setTimeout(() => {
            isOverdue = true;
            mailbox.notify();
          }, PATIENCE);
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
