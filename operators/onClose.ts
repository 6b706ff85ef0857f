import { flushingStage } from '../src/builders/stages/flushing.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { Cursor, open } from '../src/kernel/cursor.js';
import type { Fold } from '../src/kernel/fold.js';
import type { View } from '../src/kernel/view.js';
import { requireFunction } from '../src/support/checks.js';
import { awaitInRun } from '../src/support/cleanUps.js';
import { closeAll, rethrow } from '../src/support/closing.js';
import { identity } from '../src/support/functions.js';
import { requireSync } from '../src/support/promises.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Runs an action once when a traversal ends: at the end of the source, on an early exit, or on an error.
 *
 * @remarks
 * In a sync run, the source has been closed by then. As a downstream, it runs once for each group.
 *
 * An async run waits for a promise that the action gives, and fails if that rejects. A sync run cannot wait, so
 * there a promise is a `TypeError`.
 *
 * @param action - What to do when a run ends, however it ends.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * pipe(range(1, Infinity), onClose(() => log.push('closed')), first()); // => some(1)
 * log; // => ['closed']
 * ```
 *
 * @public
 */
export function onClose<A>(action: () => void): Operator<A, A> {
  requireFunction('onClose', action);
  const run = (): void => {
    const result = action();
    if (!awaitInRun(result)) requireSync('onClose', 'end the run in collectAsync', result);
  };
  const stage = flushingStage<A, A, { hasRun: boolean }>('onClose', {
    create: () => ({ hasRun: false }),
    wants: identity,
    release: own => {
      if (own.hasRun) return;
      own.hasRun = true;
      run();
    },
  });
  // Unlike the cursor of other such stages, this closes its input first, and also if that cannot be opened.
  const openInput = (view: View, consumer?: Fold): Cursor => {
    try {
      const input = open(view.input!, consumer);
      return new Cursor(
        () => input.read(),
        () => closeAll([input, { close: run }]),
      );
    } catch (error) {
      return rethrow(error, run);
    }
  };
  return operatorOf('onClose', { ...stage, open: openInput });
}
