import { flushingOperator } from '../../src/builders/stages/flushing.js';
import { END } from '../../src/kernel/end.js';
import type { Fold } from '../../src/kernel/fold.js';
import { keyAsMet, snapshotOf, type Snapshots } from '../../src/keys/snapshot.js';
import type { Operator, Step } from '../../src/types/steps.js';
import { AdjacentKeys } from './adjacentKeys.js';

interface Runs {
  readonly keys: AdjacentKeys;
  run: { readonly key: Snapshots; readonly state: unknown; isDone: boolean } | undefined;
}

/** Folds each run of neighbours with equal keys, and passes on what `finish` makes of its key and its result. */
export function foldingRuns<A>(
  name: string,
  select: Step<A, unknown>,
  fold: Fold,
  finish: (key: unknown, result: unknown) => unknown,
  normalize?: (key: unknown) => unknown,
): Operator<A, unknown> {
  const start = (own: Runs, key: Snapshots): void => {
    const state = fold.create();
    own.run = { key, state, isDone: !!fold.isDone?.(state) };
  };
  const add = ({ run }: Runs, value: A): void => {
    run!.isDone ||= fold.add(run!.state, value);
  };
  const end = (own: Runs): unknown => {
    const result = own.run ? finish(keyAsMet(own.run.key), fold.finish(own.run.state)) : END;
    own.run = undefined;
    return result;
  };
  return flushingOperator<A, unknown, Runs, unknown>(name, {
    create: () => ({ keys: new AdjacentKeys(normalize), run: undefined }),
    select,
    admit: (own, key, value) => {
      if (own.keys.startsRun(key) && own.run) return true;
      if (!own.run) start(own, snapshotOf(key));
      add(own, value);
      return false;
    },
    output: (own, key, value) => {
      const next = snapshotOf(key);
      const ended = end(own);
      start(own, next);
      add(own, value);
      return ended;
    },
    flush: end,
    release: ({ run }) => run && fold.release?.(run.state),
  });
}
