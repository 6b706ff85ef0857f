import { ended } from '../run/cursor.js';
import { mapEvery } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import type { AsyncCursor } from './asyncCursor.js';
import { asyncLazy } from './asyncLazy.js';
import { Mailbox } from './mailbox.js';
import { opener } from './open.js';
import { Run, type Advance } from './run.js';
import type { AsyncSource } from './types.js';

/**
 * The values of several sources, as they arrive.
 *
 * @remarks
 * It reads one element ahead of the consumer from each source. An error from one closes the
 * others.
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
  const openers = sources.map(source => opener('mergeAsync', source));
  const name = 'mergeAsync';
  const start = (): Run<A> =>
    new Run(name, run => asTheyArrive(mapEvery(openers, open => run.open(open()))));
  return asyncLazy({ name, start });
}

type ValueOf<Source> =
  Source extends AsyncIterable<infer A> ? A : Source extends Iterable<infer A> ? A : never;

function asTheyArrive<A>(cursors: readonly AsyncCursor<A>[]): Advance<A> {
  const mailbox = new Mailbox();
  const arrived: { cursor: AsyncCursor<A>; value: A }[] = [];
  const idle = [...cursors];
  let open = cursors.length;

  const stop = (error: unknown): void => {
    mailbox.fail(error);
    for (const cursor of cursors) cursor.close().catch(ignore);
  };
  const read = (cursor: AsyncCursor<A>): void => {
    cursor.next().then(step => {
      if (step.done) open--;
      else arrived.push({ cursor, value: step.value });
      mailbox.notify();
    }, stop);
  };

  return async () => {
    idle.splice(0).forEach(read);
    while (!arrived.length && open > 0) await mailbox.wait();
    const first = arrived.shift();
    if (!first) return ended();
    idle.push(first.cursor);
    return { done: false, value: first.value };
  };
}
