import { statefulFold } from '../src/build/stages/stateful.js';
import { Cursor, open } from '../src/kernel/cursor.js';
import { END, type End } from '../src/kernel/end.js';
import type { Fold } from '../src/kernel/fold.js';
import { viewOf } from '../src/kernel/iterable.js';
import { Lazy } from '../src/kernel/lazy.js';
import { STAGES, wrappingStage, type Stage } from '../src/kernel/stage.js';
import { named } from '../src/kernel/stepNames.js';
import { requireNoArguments } from '../src/support/checks.js';
import { identity, ignore } from '../src/support/functions.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Reads its source once, on demand, for any number of readers, which may be interleaved.
 *
 * @remarks
 * It holds all that it has read. An error from the source is thrown again to each reader that gets
 * that far.
 *
 * `cache` is the one operator that leaves its source open on an early exit, since a later reader may
 * want more. In a downstream, `compile` or `collectAsync` there is no later reader, so there it only
 * passes the elements on.
 *
 * @example
 * ```ts
 * const once = pipe(new Set([1, 2]).values(), cache());
 * [...once, ...once]; // => [1, 2, 1, 2]
 * ```
 *
 * @buffers @public
 */
export function cache<A>(none?: never): Operator<A, A>;
export function cache<A>(): Operator<A, A> {
  requireNoArguments('cache', arguments);
  const operator: Operator<A, A> = source => {
    const input = viewOf('cache', source);
    const values: A[] = [];
    let shared: Cursor<A> | undefined;
    let failure: { error: unknown } | undefined;

    const readOne = (): A | End => {
      if (failure) throw failure.error;
      try {
        const value = (shared ??= open(input)).read();
        if (value !== END) values.push(value);
        return value;
      } catch (error) {
        failure = { error };
        throw error;
      }
    };
    const openReader = (): Cursor<A> => {
      let count = 0;
      return new Cursor(() => (count++ < values.length ? values[count - 1] : readOne()));
    };
    return new Lazy({ name: 'cache', input, open: openReader });
  };
  return Object.assign(named('cache', operator), { [STAGES]: [withinRun()] });
}

/** Where a collector takes it in, nobody can read it twice, so it lets each element through. */
const withinRun = (): Stage =>
  wrappingStage(
    undefined,
    next =>
      statefulFold(
        'cache, like a plain function,',
        { create: ignore, wants: identity },
        next,
      ) as Fold,
    undefined,
    { kind: 'outlivesRun' },
  );
