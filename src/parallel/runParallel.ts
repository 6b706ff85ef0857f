import type { AsyncSource } from '../async/types.js';
import { canMerge } from '../kernel/mergeable.js';
import { push } from '../kernel/push.js';
import type { PartialAggregation } from '../merging/partialAggregation.js';
import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import type { CollectorAddress } from './address.js';
import { Ending } from './ending.js';
import { elementCheck, onClones, requireCloneableKeys } from './identity.js';
import { outcomesOf, type Outcome } from './outcomes.js';
import { split, viewOfContent, type Content, type Progress } from './partitions.js';
import { isWorkerFor, Pool, type Verdict } from './pool.js';
import { unlessHeld } from './topLevelAwait.js';

export interface Settings {
  /** Of the collector's module. */
  readonly url: string;
  /** Gives the collector for this thread, and its address for the others. */
  readonly load: () => Promise<[PartialAggregation, CollectorAddress]>;
  readonly workers: number;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

/** One run of `collectParallel`. */
export async function runParallel(
  source: AsyncSource<unknown>,
  settings: Settings,
): Promise<unknown> {
  const { url, load, workers, signal, onProgress } = settings;
  if (isWorkerFor(url)) {
    throw TypeError(
      `collectParallel: each thread that loads ${url} would start threads of its own; put the collector in a module that does not call this`,
    );
  }
  const { partitions, total, unit, close } = split(source, workers);
  const ending = new Ending(signal);
  let pool: Pool | undefined;
  const ready = ending
    .unless(() => unlessHeld(url, ending.signal, load))
    .then(([aggregation, address]) => {
      pool = new Pool(address, workers, error => ending.end(error));
      return { ...aggregation, check: elementCheck(aggregation.whole) };
    });
  ready.catch(ignore);

  const run = async (content: Content, from?: unknown): Promise<Verdict> => {
    const { check } = await ready;
    if (content.kind === 'values') check(content.values);
    return pool!.run(content, from);
  };

  let release = ignore;
  let outcomes: AsyncIterator<Outcome> | undefined;
  try {
    // The first read begins at once, for a live source does not wait while the module loads.
    outcomes = outcomesOf(partitions, run, workers)[Symbol.asyncIterator]();
    const first = ending.unless(() => outcomes!.next());
    first.catch(ignore);
    const { whole: fold, join } = await ready;
    let state = fold.create();
    release = () => fold.release?.(state);
    const runHere = (content: Content): void =>
      push(viewOfContent(content), { ...fold, create: () => state, finish: ignore });
    const warn = warningOnce();
    for (let done = 0; !fold.isDone?.(state);) {
      const step = await (done ? ending.unless(() => outcomes!.next()) : first);
      if (step.done) break;
      if ('error' in step.value) throw step.value.error;
      const { content, size } = step.value.partition;
      let { verdict } = step.value;
      // The partition ran from a new state. One thread might have stopped first, or have been done with the
      // branch that threw. So the partition runs again, from the state that one thread would have had.
      const isRerun = 'thrown' in verdict && canMerge(fold) && done > 0;
      if (isRerun) verdict = await ending.unless(() => run(content, state));

      if ('state' in verdict) {
        const theirs = verdict.state;
        state = isRerun ? theirs : onClones(theirs, () => join(state, theirs));
      } else if ('loss' in verdict) {
        warn(verdict.loss);
        runHere(content);
      } else if ('thrown' in verdict && !verdict.isRefusal && !canMerge(fold)) {
        // Such a state may not survive cloning, so this second run is on the calling thread.
        runHere(content);
      } else {
        throw 'thrown' in verdict ? verdict.thrown : verdict.error;
      }
      onProgress({ done: (done += size), total, unit });
    }
    await outcomes.return?.();
    const result = onClones(state, () => fold.finish(state));
    // The steps after a replayed one have run here, on clones.
    if (!canMerge(fold)) requireCloneableKeys(fold, state);
    return result;
  } catch (error) {
    return rethrow(error, release);
  } finally {
    // After an abort, the source is not waited for.
    const closed = outcomes?.return?.().catch(ignore);
    await ending.unless(async () => closed).catch(ignore);
    ending.end(undefined);
    await ready.catch(ignore);
    await pool?.destroy();
    close?.();
  }
}

function warningOnce(): (loss: string) => void {
  let hasWarned = false;
  return loss => {
    if (hasWarned) return;
    hasWarned = true;
    process.emitWarning(
      `collectParallel: ${loss} cannot cross a thread, so that partition of the work runs on the calling thread; use plain data to run it in parallel`,
    );
  };
}
