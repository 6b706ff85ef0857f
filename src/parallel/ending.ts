/** Whatever ends a run from outside: the user's signal, or the death of its threads. */
export class Ending {
  private readonly controller = new AbortController();
  private reason: unknown;
  readonly signal: AbortSignal = this.controller.signal;

  constructor(outer: AbortSignal) {
    const onAbort = (): void => this.end(outer.reason);
    outer.addEventListener('abort', onAbort);
    this.signal.addEventListener('abort', () => outer.removeEventListener('abort', onAbort));
    if (outer.aborted) onAbort();
  }

  end(reason: unknown): void {
    if (this.signal.aborted) return;
    this.reason = reason;
    this.controller.abort();
  }

  /** Starts something and waits for it, but rejects with the reason as soon as the run is ended. */
  unless<A>(start: () => Promise<A>): Promise<A> {
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(this.reason);
      if (this.signal.aborted) return onAbort();
      this.signal.addEventListener('abort', onAbort);
      start()
        .finally(() => this.signal.removeEventListener('abort', onAbort))
        .then(resolve, reject);
    });
  }
}
