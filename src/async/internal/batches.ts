import { ended } from '../../kernel/end.js';
import type { NonEmpty } from '../../types/steps.js';
import type { AsyncOperator } from '../types.js';
import { hold, type Held } from './hold.js';
import { Mailbox } from './mailbox.js';
import { Pacer } from './pacer.js';
import { asyncOperator } from './run.js';

export interface Batching {
  /** Batches start at this size, and double up to `maxSize`. */
  readonly firstSize: number;
  readonly maxSize: number;
  /** How long a batch waits to fill, in milliseconds, once it has an element. */
  readonly maxWait: number;
}

/**
 * Gathers a source into arrays. What was read before an error is sent on first. A batch ends early at an
 * element that `isLast`.
 */
export function batches<A>(
  name: string,
  { firstSize, maxSize, maxWait }: Batching,
  isLast: (value: A) => boolean = () => false,
): AsyncOperator<A, NonEmpty<A>> {
  return asyncOperator(name, (source, run) => {
    const mailbox = new Mailbox();
    const batch: A[] = [];
    let size = firstSize;
    let isFilling = false;
    let isOverdue = false;
    let hasEnded = false;
    let isCut = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const held: Held[] = [];
    run.onClose(() => {
      clearTimeout(timer);
      for (const each of held) run.waitFor(each.discard());
    });
    if (maxWait !== Infinity) run.keepPace(new Pacer());

    const fill = async (): Promise<void> => {
      isFilling = true;
      while (batch.length < size && !hasEnded && !isCut) {
        const step = await source.next();
        hasEnded = !!step.done;
        if (step.done) break;
        const holder = hold(step.value, error => mailbox.fail(error));
        if (holder) held.push(holder);
        isCut = isLast(step.value);
        if (batch.push(step.value) === 1 && maxWait !== Infinity) {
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
      hasEnded ||
      isCut ||
      batch.length >= size ||
      (batch.length > 0 && (isOverdue || mailbox.hasFailed));

    return async () => {
      if (!isFilling) fill().catch(error => mailbox.fail(error));
      while (!isReady()) await mailbox.wait();
      clearTimeout(timer);
      isOverdue = isCut = false;
      for (const each of held.splice(0)) each.release();
      size = Math.min(maxSize, 2 * size);
      return batch.length ? { done: false, value: batch.splice(0) as NonEmpty<A> } : ended();
    };
  });
}
