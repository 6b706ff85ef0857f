import type { AsyncSource } from '../async/types.js';
import { push } from '../kernel/push.js';
import type { PartialAggregation } from '../merging/parts.js';
import { CleanUps } from '../support/cleanUps.js';
import { rethrow } from '../support/closing.js';
import { IDENTITY_OBSTACLE } from '../support/copying.js';
import { ignore } from '../support/functions.js';
import type { CollectorAddress, Declined } from './address.js';
import { Ending } from './ending.js';
import { hasIdentityKey } from './identities.js';
import { outcomesOf, type Outcome } from './outcomes.js';
import { split, viewHere, type Partition, type Progress } from './partitions.js';
import { isWorkerFor, Pool, type Verdict } from './pool.js';
import { unlessHeld } from './topLevelAwait.js';

export interface Settings {
  /** Of the collector's module. */
  readonly url: string;
  /** Gives the collector for this thread, and its address for the others, if it can go there. */
  readonly load: () => Promise<[PartialAggregation, CollectorAddress | Declined]>;
  readonly workers: number;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

/** One run of `collectParallel`. */
export function runParallel(source: AsyncSource<unknown>, settings: Settings): Promise<unknown> {
  const cleanUps = new CleanUps();
  return cleanUps.after(() => runWith(cleanUps, source, settings));
}

async function runWith(
  cleanUps: CleanUps,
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
    .then(([aggregation, found]) => {
      const address = hasIdentityKey(aggregation.whole) ? { obstacle: IDENTITY_OBSTACLE } : found;
      if ('obstacle' in address) return { ...aggregation, send: () => address };
      const threads = (pool = new Pool(address, workers, error => ending.end(error)));
      return { ...aggregation, send: ({ content }: Partition) => threads.run(content) };
    });
  ready.catch(ignore);
  const run = async (partition: Partition): Promise<Verdict> => (await ready).send(partition);

  let release = ignore;
  let outcomes: AsyncIterator<Outcome> | undefined;
  try {
    // The first read begins at once, for a live source does not wait while the module loads.
    outcomes = outcomesOf(partitions, run, workers)[Symbol.asyncIterator]();
    const first = ending.unless(() => outcomes!.next());
    first.catch(ignore);
    const { whole: fold, join } = await ready;
    let state = fold.create();
    release = () => cleanUps.during(() => fold.release?.(state));
    let hasWarned = false;
    for (let done = 0; !fold.isDone?.(state);) {
      const step = await (done ? ending.unless(() => outcomes!.next()) : first);
      if (step.done) break;
      if ('error' in step.value) throw step.value.error;
      const { partition, verdict } = step.value;
      if ('state' in verdict) {
        state = cleanUps.during(() => join(state, verdict.state));
      } else {
        if (verdict.obstacle && !hasWarned) warnOf(verdict.obstacle);
        hasWarned ||= !!verdict.obstacle;
        // A callback that threw on a worker throws again here, if one thread would have got that far.
        const rest = { ...fold, create: () => state, finish: ignore };
        cleanUps.during(() => push(viewHere(partition), rest));
      }
      partition.onRun?.();
      onProgress({ done: (done += partition.size), total, unit });
    }
    await ending.unless(async () => outcomes!.return?.());
    return cleanUps.during(() => fold.finish(state));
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

const warnOf = (obstacle: string): void =>
  process.emitWarning(
    `collectParallel: ${obstacle} cannot cross a thread, so that part of the work runs on the calling thread; use plain data to run it in parallel`,
  );
