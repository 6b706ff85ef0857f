import { fileURLToPath } from 'node:url';
import { listen, onAbort } from '../support/listening.js';

/** How long a module that is already running may take to be imported, in milliseconds. */
const PATIENCE = 1000;

/**
 * Waits for a module on the calling thread. There its import never settles if the module is held in a
 * top-level await for this very run, so that is looked out for until `signal` aborts.
 */
export function unlessHeld<A>(
  url: string,
  signal: AbortSignal,
  load: () => Promise<A>,
): Promise<A> {
  const path = url.startsWith('file:') ? fileURLToPath(url) : url;
  const frames = new Error().stack ?? '';
  const isCaller =
    process.argv[1] === path || frames.includes(`${url}:`) || frames.includes(`${path}:`);
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(
        new Error(
          `collectParallel: cannot load ${url}, as it is held in a top-level await; put the collector in a module that does not wait for this run`,
        ),
      );
    const timer = isCaller ? setTimeout(giveUp, PATIENCE) : undefined;
    const stopLooking = (): void => {
      clearTimeout(timer);
      stopListening();
    };
    const stopListening = listen(process, beforeExit, giveUp);
    onAbort(signal, stopLooking);
    load().finally(stopLooking).then(resolve, reject);
  });
}

function beforeExit(listener: () => void): () => void {
  process.on('beforeExit', listener);
  return () => process.off('beforeExit', listener);
}
