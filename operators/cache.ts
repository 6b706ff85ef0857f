import { Cursor } from '../src/kernel/cursor.js';
import type { Operator } from '../src/kernel/types.js';
import { requireIterable, requireNoArguments } from '../src/support/checks.js';

/**
 * Reads its source once, on demand, for any number of readers, which may be interleaved.
 *
 * @remarks
 * It holds all that it has read. An error from the source is thrown again to each reader that gets
 * that far. It is the one operator that leaves its source open on an early exit, since a later
 * reader may want more.
 *
 * @example
 * ```ts
 * const once = pipe(new Set([1, 2]).values(), cache());
 * [...once, ...once]; // => [1, 2, 1, 2]
 * ```
 *
 * @buffers @public
 */
export function cache<A>(): Operator<A, A> {
  requireNoArguments('cache', arguments);
  return source => {
    requireIterable('cache', source);
    const values: A[] = [];
    let cursor: Cursor<A> | undefined;
    let failure: { error: unknown } | undefined;

    const readOne = (): boolean => {
      if (failure) throw failure.error;
      try {
        const step = (cursor ??= new Cursor(source)).next();
        if (!step.done) values.push(step.value);
        return !step.done;
      } catch (error) {
        failure = { error };
        throw error;
      }
    };
    return {
      *[Symbol.iterator](): Iterator<A> {
        for (let i = 0; i < values.length || readOne(); i++) yield values[i];
      },
    };
  };
}
