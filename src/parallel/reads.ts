import { asyncOperator } from '../async/internal/run.js';
import type { AsyncOperator } from '../async/types.js';
import { copyOfData, obstacleIn } from '../support/copying.js';

/** An element as it was when it was read, for a generator may give one object again with other contents. */
export interface Read {
  readonly original: unknown;
  readonly copy: unknown;
  /** An element that cannot be copied has this. The source is not read again until it is called. */
  readonly onRun: (() => void) | undefined;
}

export const asRead: AsyncOperator<unknown, Read> = elements =>
  asyncOperator<unknown, Read>('collectParallel', source => {
    let hasRun: Promise<void> | undefined;
    return async () => {
      if (hasRun) await hasRun;
      const step = await source.next();
      if (step.done) return step;
      const original = step.value;
      let onRun: (() => void) | undefined;
      hasRun = obstacleIn(original) ? new Promise(resolve => (onRun = resolve)) : undefined;
      return {
        done: false,
        value: { original, copy: onRun ? original : copyOfData(original), onRun },
      };
    };
  })(elements);
