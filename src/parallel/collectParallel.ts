import { availableParallelism } from 'node:os';
import { requireSignal } from '../async/abortable.js';
import type { AsyncSource } from '../async/types.js';
import { named } from '../kernel/stepNames.js';
import { partialAggregationOf } from '../merging/partialAggregation.js';
import { fail, requireFunction, requireOptions, requireSize } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import { urlOf } from './address.js';
import { addressOf, loadFold } from './load.js';
import { importAsCallerDid } from './modules.js';
import type { Progress } from './partitions.js';
import { originOf, type Portable } from './portable.js';
import { runParallel, type Settings } from './runParallel.js';

/**
 * Which collector to run on worker threads, and how.
 *
 * @public
 */
export interface ParallelOptions {
  /** The URL, or the absolute path, of the module that exports the collector. */
  readonly module: URL | string;
  /** The name of the export. By default, `'default'`. */
  readonly name?: string | undefined;
  /** How many threads to start. By default, one per core. */
  readonly workers?: number | undefined;
  /** Ends the run with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called each time that a partition has been merged. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

type RunOptions = Omit<ParallelOptions, 'module' | 'name'>;

const NAME = 'collectParallel';
const RUN_OPTIONS = ['workers', 'signal', 'onProgress'];

/**
 * Runs a mergeable collector on worker threads, and gives a promise of the result that one thread
 * would give.
 *
 * @remarks
 * Functions cannot cross threads, so the collector must come from `portable`. You can instead name
 * the `module` that exports a plain collector, and give its result as the type argument.
 *
 * `readLines`, `range` and arrays are split without being read; any other source is sent in
 * batches. However the run ends, its threads and files are closed before the promise settles.
 *
 * Only plain data crosses a thread. A partition with anything else in its elements or its state,
 * such as an instance of a class, runs on the calling thread, with a warning.
 *
 * @param collector - A collector from `portable`.
 * @param options - The number of `workers`, a `signal` and `onProgress`. With no collector, also
 * the `module` that exports one.
 *
 * @example
 * ```ts
 * import { longWords } from './longWords.js'; // as in the example of `portable`
 *
 * await pipe(['a', 'bb', 'ccc'], collectParallel(longWords(2), { workers: 2 })); // => 2
 * ```
 *
 * @public
 */
export function collectParallel<A, R>(
  collector: Portable<A, R>,
  options?: RunOptions,
): (source: AsyncSource<A>) => Promise<R>;
export function collectParallel<R = unknown>(
  options: ParallelOptions,
): (source: AsyncSource<unknown>) => Promise<R>;
export function collectParallel(
  first: Portable<unknown, unknown> | ParallelOptions,
  second: RunOptions = {},
): (source: AsyncSource<unknown>) => Promise<unknown> {
  const isCollector = typeof first === 'function';
  const options = isCollector ? second : first;
  requireOptions(NAME, options, isCollector ? RUN_OPTIONS : ['module', 'name', ...RUN_OPTIONS]);
  if (!isCollector && Object.keys(Object(second)).length) {
    fail(NAME, 'all the options beside module, in one object', second);
  }
  const { url, load } = isCollector ? fromPortable(first) : fromModule(first);
  const {
    workers = availableParallelism(),
    signal = new AbortController().signal,
    onProgress = ignore,
  } = options;
  requireSize(NAME, workers, 'a number of workers');
  requireSignal(NAME, signal);
  requireFunction(NAME, onProgress);

  return named(NAME, source => runParallel(source, { url, load, workers, signal, onProgress }));
}

type Loader = Pick<Settings, 'url' | 'load'>;

function fromPortable(collector: Portable<unknown, unknown>): Loader {
  const origin =
    originOf(collector) ??
    fail(NAME, 'a collector from portable, called with its arguments, as in report()', collector);
  const aggregation = partialAggregationOf(NAME, collector);
  return { url: origin.url, load: async () => [aggregation, await addressOf(origin)] };
}

function fromModule({ module, name = 'default' }: ParallelOptions): Loader {
  const address = { url: urlOf(NAME, module), name };
  if (typeof name !== 'string') fail(NAME, 'the name of an export', name);
  return {
    url: address.url,
    load: async () => [await loadFold(address, importAsCallerDid), address],
  };
}
