import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { requireSignal } from '../async/abortable.js';
import type { AsyncSource } from '../async/types.js';
import { fail, requireFunction, requireOptions, requireSize } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import type { Progress } from './parts.js';
import { runParallel } from './runParallel.js';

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
  /** Called each time that a part has been merged. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/**
 * Runs a mergeable collector on worker threads, and gives a promise of the result that one thread
 * would give.
 *
 * @remarks
 * Functions cannot cross threads, so the collector is named by its module, and the type argument
 * says what it gives. `readLines`, `range` and arrays are split without being read; any other
 * source is sent in batches. Elements and states are cloned, so class instances arrive as plain
 * objects; to test their class, or to key on an object, is a `TypeError`. However the run ends, its threads and files are closed before the promise settles.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * const module = new URL('sum.mjs', import.meta.url);
 * writeFileSync(module, "import { summing } from 'millrace'; export default summing();");
 * await pipe(range(0, 1000), collectParallel<number>({ module, workers: 2 })); // => 499500
 * ```
 *
 * @public
 */
export function collectParallel<R = unknown>(
  options: ParallelOptions,
): (source: AsyncSource<unknown>) => Promise<R> {
  requireOptions('collectParallel', options, ['module', 'name', 'workers', 'signal', 'onProgress']);
  const {
    name = 'default',
    workers = availableParallelism(),
    signal = new AbortController().signal,
    onProgress = ignore,
  } = options;
  const collector = { url: urlOf(options.module), name };
  if (typeof name !== 'string') fail('collectParallel', 'the name of an export', name);
  requireSize('collectParallel', workers, 'a number of workers');
  requireSignal('collectParallel', signal);
  requireFunction('collectParallel', onProgress);

  return source => runParallel(source, { collector, workers, signal, onProgress }) as Promise<R>;
}

function urlOf(module: URL | string): string {
  if (typeof module === 'string' && isAbsolute(module)) return pathToFileURL(module).href;
  if (!URL.canParse(module as string)) {
    fail(
      'collectParallel',
      "a module's URL or absolute path, such as new URL('./report.js', import.meta.url)",
      module,
    );
  }
  return String(module);
}
