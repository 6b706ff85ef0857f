import { fileURLToPath } from 'node:url';
import type { Collector } from '../kernel/types.js';
import { partedOf, type Parted } from '../steps/parted.js';
import { fail, show } from '../support/checks.js';
import { listen, onAbort } from '../support/listening.js';

/** Names a collector in a way that can cross a thread. */
export interface CollectorAddress {
  readonly url: string;
  readonly name: string;
}

export async function loadFold({ url, name }: CollectorAddress): Promise<Parted> {
  const exports: Record<string, unknown> = await import(url).catch((cause: unknown) => {
    throw new Error(
      `collectParallel: cannot load ${url}: ${(cause as Error | undefined)?.message ?? cause}`,
      { cause },
    );
  });
  // Of a module that was compiled to CommonJS, `default` is the whole of its exports.
  const collector =
    typeof exports[name] === 'function'
      ? exports[name]
      : (Object(exports.default)[name] ?? exports[name]);
  if (typeof collector !== 'function') {
    fail('collectParallel', `${url} to export a collector as ${show(name)}`, collector);
  }
  return partedOf('collectParallel', collector as Collector<unknown, unknown>);
}

/** How long a module that is already running may take to be imported, in milliseconds. */
const PATIENCE = 1000;

/**
 * As `loadFold`, on the calling thread. There the import never settles if the module is held in a
 * top-level await for this very run, so that is looked out for until `signal` aborts.
 */
export function loadFoldHere(address: CollectorAddress, signal: AbortSignal): Promise<Parted> {
  const { url } = address;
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
    loadFold(address).finally(stopLooking).then(resolve, reject);
  });
}

function beforeExit(listener: () => void): () => void {
  process.on('beforeExit', listener);
  return () => process.off('beforeExit', listener);
}
