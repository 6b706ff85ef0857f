import { mapEvery } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import { AsyncCursor } from './internal/asyncCursor.js';
import { asyncLazy } from './internal/asyncLazy.js';
import type { Inner } from './internal/flattening.js';
import { inLanes } from './internal/lanes.js';
import { opener } from './internal/open.js';
import { Run, type Advance } from './internal/run.js';
import type { AsyncSource } from './types.js';

/**
 * The values of several sources, as they arrive.
 *
 * @remarks
 * It reads one element ahead of the consumer from each source. An error from one closes the
 * others.
 *
 * @param sources - The sync or async iterables to read at once.
 *
 * @example
 * ```ts
 * await pipe(mergeAsync(ReadableStream.from([1, 3]), [2]), collectAsync(sort(), toArray())); // => [1, 2, 3]
 * ```
 *
 * @public
 */
export function mergeAsync<Sources extends AsyncSource<unknown>[]>(
  ...sources: Sources
): AsyncIterable<ValueOf<Sources[number]>>;
export function mergeAsync<A>(...sources: AsyncSource<A>[]): AsyncIterable<A> {
  const name = 'mergeAsync';
  const openers = sources.map(source => opener(name, source));
  const merge = (run: Run<A>): Advance<A> => {
    // All are opened at once, so that all are closed however early the run ends.
    const inners = mapEvery(openers.keys(), i => ({
      source: sources[i],
      cursor: run.open(openers[i]()),
    }));
    const outer = new AsyncCursor<Inner<A>>(name, inners.values());
    const openInner = async (inner: Inner<A>): Promise<Inner<A>> => inner;
    return inLanes(Infinity, false)({ outer, run, openInner, setCurrent: ignore });
  };
  return asyncLazy({ name, start: () => new Run(name, merge) });
}

type ValueOf<Source> =
  Source extends AsyncIterable<infer A> ? A : Source extends Iterable<infer A> ? A : never;
