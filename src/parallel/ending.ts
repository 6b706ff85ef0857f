import { onAbort } from '../support/listening.js';

/** Whatever ends a run from outside: the user's signal, or the death of its threads. */
export class Ending {
  private readonly controller = new AbortController();
  private reason: unknown;
  readonly signal: AbortSignal = this.controller.signal;

  constructor(outer: AbortSignal) {
    const end = (): void => this.end(outer.reason);
    onAbort(this.signal, onAbort(outer, end));
    if (outer.aborted) end();
  }

  end(reason: unknown): void {
    if (this.signal.aborted) return;
    this.reason = reason;
    this.controller.abort();
  }

  /** Starts something and waits for it, but rejects with the reason as soon as the run is ended. */
  unless<A>(start: () => Promise<A>): Promise<A> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(this.reason);
      if (this.signal.aborted) return giveUp();
      const stopListening = onAbort(this.signal, giveUp);
      start().finally(stopListening).then(resolve, reject);
    });
  }
}
