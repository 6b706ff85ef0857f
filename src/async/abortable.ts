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
 * It may stand anywhere in the pipeline. The calls in progress have their signals aborted, and are not waited for. An async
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
    const abort = (): void => run.aborts.tell(signal.reason);
    if (signal.aborted) abort();
    else run.aborts.keep(onAbort(signal, abort));
    run.keepPace(new Pacer());
    return () => source.next();
  });
}

export function requireSignal(name: string, signal: AbortSignal): void {
  if (typeof signal?.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    fail(name, 'an AbortSignal', signal);
  }
}
