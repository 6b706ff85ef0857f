/** How long a run may keep the event loop from turning, in milliseconds. */
const PATIENCE = 10;

/**
 * Lets timers and I/O run during a run that waits for nothing else. Promises that are already settled
 * never let them, so a timeout could not abort it.
 */
export class Pacer {
  /** The event loop's next turn, and when it was asked for. */
  private turn: Promise<void> | undefined;
  private since = 0;

  /** What to wait for before the next read, if the event loop is overdue. */
  overdue(): Promise<void> | undefined {
    if (this.turn) return Date.now() - this.since > PATIENCE ? this.turn : undefined;
    this.since = Date.now();
    this.turn = new Promise(resolve => {
      setTimeout(() => {
        this.turn = undefined;
        resolve();
      });
    });
    return undefined;
  }
}
