import { stepsIn } from '../src/builders/flow.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { statefulFold } from '../src/builders/stages/stateful.js';
import { Cursor, open } from '../src/kernel/cursor.js';
import { END, type End } from '../src/kernel/end.js';
import type { Fold } from '../src/kernel/fold.js';
import { viewOf } from '../src/kernel/iterable.js';
import { Lazy } from '../src/kernel/lazy.js';
import {
  ASYNC_OPERATOR,
  STAGES,
  stagesOf,
  STAND_IN,
  wrappingStage,
  type Stage,
} from '../src/kernel/stage.js';
import { named, nameOfStep } from '../src/kernel/stepNames.js';
import { newView } from '../src/kernel/view.js';
import { requireNoArguments } from '../src/support/checks.js';
import { disposalKey } from '../src/support/disposal.js';
import { identity, ignore } from '../src/support/functions.js';
import type { Operator, Step } from '../src/types/steps.js';

/** `Disposable`, where the compiler's libraries have that. */
type Closable = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/**
 * Reads its source once, on demand, for any number of readers, which may be interleaved.
 *
 * @remarks
 * It holds all that it has read. An error from the source is thrown again to each reader that gets
 * that far.
 *
 * A cache that you hold leaves its source open on an early exit, since a later reader may want more. Close
 * it with `using`, or by its `Symbol.dispose`. If a collector follows in the same `pipe` or `flow`, there is no
 * later reader, so there `cache` only passes the elements on.
 *
 * @example
 * ```ts
 * const once = pipe(new Set([1, 2]).values(), cache());
 * [...once, ...once]; // => [1, 2, 1, 2]
 * ```
 *
 * @buffers @public
 */
export function cache<A>(none?: never): (source: Iterable<A>) => Iterable<A> & Closable;
export function cache<A>(): Operator<A, A> {
  requireNoArguments('cache', arguments);
  const operator: Operator<A, A> = source => {
    const input = viewOf('cache', source);
    const values: A[] = [];
    let shared: Cursor<A> | undefined;
    let isWhole = false;
    let failure: { error: unknown } | undefined;

    const readOne = (): A | End => {
      if (failure) throw failure.error;
      try {
        const value = (shared ??= open(input)).read();
        if (value === END) isWhole = true;
        else values.push(value);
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
    const dispose = (): void => {
      if (!isWhole) {
        failure ??= { error: TypeError('cache: it was disposed before its source had ended') };
      }
      shared?.close();
    };
    return Object.assign(new Lazy(newView('cache', openReader, input)), {
      [disposalKey('dispose')]: dispose,
    });
  };
  return Object.assign(named('cache', operator), { [STAGES]: [withinRun()], [STAND_IN]: standIn });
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

type AnyStep = Step<never, unknown>;

/** Nobody can read a cache again if a collector follows it. It then runs as its stages alone, which close the source. */
const standIn = (steps: readonly AnyStep[]): AnyStep =>
  endInCollector(steps) ? operatorOf('cache', ...stagesOf(steps[0])!) : steps[0];

/** A plain function could keep what it is given. */
function endInCollector(steps: readonly AnyStep[]): boolean {
  const last = steps
    .flatMap(stepsIn)
    .find(step => !stagesOf(Object(step)) && !(ASYNC_OPERATOR in Object(step)));
  return !!nameOfStep(Object(last));
}
