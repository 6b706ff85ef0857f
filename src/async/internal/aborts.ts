/** The mark of an iterator of the library's, which can be closed during a read. A run has its `Aborts` there. */
export const ABORTS: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:aborts');

export const abortsOf = (iterator: object): Aborts | undefined =>
  (iterator as { [ABORTS]?: Aborts })[ABORTS];

type Listener = (reason: unknown) => void;

/**
 * Passes an abort down a pipeline. A step may be over long before the later ones are, so it goes on
 * hearing of aborts for as long as anything listens to it.
 */
export class Aborts {
  private readonly listeners = new Set<Listener>();
  /** Each of these stops it from hearing one signal or one earlier step. */
  private readonly stops = new Set<() => void>();
  private abort: { reason: unknown } | undefined;

  readonly tell: Listener = reason => {
    if (this.abort) return;
    this.abort = { reason };
    for (const listener of [...this.listeners]) listener(reason);
    this.stopAll();
  };

  /** Keeps a subscription until nothing listens any more, and gives the function that ends it sooner. */
  keep(stop: () => void): () => void {
    this.stops.add(stop);
    return () => this.stops.delete(stop) && stop();
  }

  /** Gives the function that stops listening. An abort that has come already is told at once. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    if (this.abort) listener(this.abort.reason);
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.stopAll();
    };
  }

  private stopAll(): void {
    const stops = [...this.stops];
    this.stops.clear();
    for (const stop of stops) stop();
  }

  /** Waits for some work. As soon as there is an abort, it gives what `instead` makes of the reason. */
  race<A>(work: Promise<A>, instead: (reason: unknown) => A | Promise<A>): Promise<A> {
    return new Promise((resolve, reject) => {
      work.finally(this.listen(reason => resolve(instead(reason)))).then(resolve, reject);
    });
  }
}
