import { flowCollector } from '../builders/flow.js';
import { fail, requireFunction } from '../support/checks.js';
import { copyOfData } from '../support/copying.js';
import type { Collector } from '../types/steps.js';
import { urlOf } from './address.js';

/**
 * A collector that also knows how a worker thread can make it again. `portable` gives these.
 *
 * @public
 */
export interface Portable<A, R> extends Collector<A, R> {
  readonly isPortable: true;
}

/** Where a portable collector came from. */
export interface Origin {
  readonly url: string;
  /** What `portable` gave, and the module has to export. */
  readonly maker: unknown;
  readonly args: readonly unknown[];
  /** The arguments as they were at the call. */
  readonly copies: readonly unknown[];
}

const ORIGIN: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:origin');

export const originOf = (collector: object): Origin | undefined =>
  (collector as { [ORIGIN]?: Origin })[ORIGIN];

/**
 * Lets `collectParallel` run the collectors that a function makes, with their arguments and their types.
 *
 * @remarks
 * Export the result from a module, under any name, and pass that module's `url`: `import.meta.url`, or
 * `__filename` in CommonJS. A module may export several. Each thread imports it and calls `make`. If an
 * argument is not plain data, or has been changed since the call, the run stays on the calling
 * thread, with a warning.
 *
 * @param url - This module's `import.meta.url`, or its `__filename`.
 * @param make - Makes the collector from its arguments.
 *
 * @example
 * ```ts
 * // longWords.ts
 * export const longWords = portable(import.meta.url, (least: number) =>
 *   flow(filter((word: string) => word.length >= least), counting()),
 * );
 *
 * pipe(['a', 'bb', 'ccc'], longWords(2)); // => 2
 * ```
 *
 * @public
 */
export function portable<Args extends unknown[], A, R>(
  url: URL | string,
  make: (...args: Args) => Collector<A, R>,
): (...args: Args) => Portable<A, R> {
  const href = urlOf('portable', url);
  requireFunction('portable', make);
  return function maker(...args: Args): Portable<A, R> {
    const copies = copyOfData(args);
    const collector = make(...args);
    if (typeof collector !== 'function') fail('portable', 'make to return a collector', collector);
    const origin: Origin = { url: href, maker, args, copies };
    // A new function is marked, as `make` may give the same one each time.
    return Object.assign(flowCollector<A, R>('portable', collector), {
      isPortable: true as const,
      [ORIGIN]: origin,
    });
  };
}
