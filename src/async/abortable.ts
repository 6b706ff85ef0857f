import { fail } from '../support/checks.js';
import { onAbort } from '../support/listening.js';
import { Pacer } from './internal/pacer.js';
import { asyncOperator } from './internal/run.js';
import type { AsyncOperator } from './types.js';

/**
 * Stops the pipeline as soon as the signal aborts, even if the source hangs. It closes the source, and
 * rejects with the signal's reason.
 *
 * @remarks
 * Put it last before the consumer, so that it interrupts all the steps before it. An async
 * generator runs its `finally` only once what it awaits has settled; streams are closed at once. A
 * run with no I/O lets timers fire every 10 ms or so.
 *
 * @param signal - The signal that ends the run.
 *
 * @example
 * ```ts
 * const silent = new ReadableStream();
 * await pipe(silent, abortable(AbortSignal.abort('enough')), collectAsync(toArray())).catch(String); // => 'enough'
 * ```
 *
 * @public
 */
export function abortable<A>(signal: AbortSignal): AsyncOperator<A, A> {
  requireSignal('abortable', signal);
  return asyncOperator('abortable', (source, run) => {
    const abort = (): void => run.abort(signal.reason);
    run.onClose(onAbort(signal, abort));
    run.keepPace(new Pacer());
    if (signal.aborted) abort();
    return () => source.next();
  });
}

export function requireSignal(name: string, signal: AbortSignal): void {
  if (typeof signal?.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    fail(name, 'an AbortSignal', signal);
  }
}
