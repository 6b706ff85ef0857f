import { flushingOperator } from '../../src/builders/stages/flushing.js';
import { END } from '../../src/kernel/end.js';
import type { Add, Fold } from '../../src/kernel/fold.js';
import { adderOf } from '../../src/kernel/scope.js';
import { heldKey, holdKey } from '../../src/keys/snapshot.js';
import type { Operator, Step } from '../../src/types/steps.js';
import { AdjacentKeys } from './adjacentKeys.js';

interface Runs {
  readonly keys: AdjacentKeys;
  readonly add: Add;
  run: { readonly key: unknown; readonly state: unknown; isDone: boolean } | undefined;
}

/** Folds each run of neighbours with equal keys, and passes on what `finish` makes of its key and its result. */
export function foldingRuns<A>(
  name: string,
  select: Step<A, unknown>,
  fold: Fold,
  finish: (key: unknown, result: unknown) => unknown,
  normalize?: (key: unknown) => unknown,
): Operator<A, unknown> {
  const addIn = adderOf(fold);
  const start = (own: Runs, key: unknown): void => {
    const state = fold.create();
    own.run = { key, state, isDone: !!fold.isDone?.(state) };
  };
  const addToRun = ({ run, add }: Runs, value: A): void => {
    run!.isDone ||= add(run!.state, value);
  };
  const end = (own: Runs): unknown => {
    const result = own.run ? finish(heldKey(own.run.key), fold.finish(own.run.state)) : END;
    own.run = undefined;
    return result;
  };
  return flushingOperator<A, unknown, Runs, unknown>(name, {
    create: scope => ({ keys: new AdjacentKeys(normalize), add: addIn(scope), run: undefined }),
    select,
    admit: (own, key, value) => {
      if (own.keys.startsRun(key) && own.run) return true;
      if (!own.run) start(own, holdKey(key));
      addToRun(own, value);
      return false;
    },
    output: (own, key, value) => {
      const next = holdKey(key);
      const ended = end(own);
      start(own, next);
      addToRun(own, value);
      return ended;
    },
    flush: end,
    release: ({ run }) => run && fold.release?.(run.state),
  });
}
