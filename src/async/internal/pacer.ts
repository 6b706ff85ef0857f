/** How long a run may keep the event loop from turning, in milliseconds. */
const PATIENCE = 10;

/** The same in reads, for where the clock stands still: under fake timers, and in some sandboxes. */
const MAX_READS = 50_000;

/**
 * Lets timers and I/O run during a run that waits for nothing else. Promises that are already settled
 * never let them, so a timeout could not abort it.
 */
export class Pacer {
  /** Of the reads since the event loop was last let turn. */
  private since = 0;
  private reads = 0;
  private turn: Promise<void> | undefined;

  /** What to wait for before the next read, if the event loop is overdue. */
  overdue(): Promise<void> | undefined {
    if (this.turn) return this.turn;
    if (this.reads++ === 0) this.since = Date.now();
    if (this.reads < MAX_READS && Date.now() - this.since <= PATIENCE) return undefined;
    return (this.turn = nextTurn().then(() => {
      this.turn = undefined;
      this.reads = 0;
    }));
  }
}

/** A message takes a turn of the event loop, and unlike a timer is not faked by Jest or Vitest. */
function nextTurn(): Promise<void> {
  return new Promise(resolve => {
    if (typeof MessageChannel !== 'function') {
      const isFake = 'clock' in setTimeout || '_isMockFunction' in setTimeout;
      return isFake ? resolve() : void setTimeout(resolve);
    }
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}
