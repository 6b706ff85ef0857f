import type { AsyncSource } from '../async/types.js';
import { push } from '../run/push.js';
import { canMerge } from '../steps/mergeable.js';
import type { Parted } from '../steps/parted.js';
import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import type { CollectorAddress } from './address.js';
import { Ending } from './ending.js';
import { elementCheck, requireCloneableKeys } from './identity.js';
import { outcomesOf, type Outcome } from './outcomes.js';
import { split, viewOfContent, type Content, type Progress } from './parts.js';
import { isWorkerFor, Pool, type Verdict } from './pool.js';
import { unlessHeld } from './topLevelAwait.js';

export interface Settings {
  /** Of the collector's module. */
  readonly url: string;
  /** Gives the collector for this thread, and its address for the others. */
  readonly load: () => Promise<[Parted, CollectorAddress]>;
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
  const { parts, total, unit, close } = split(source, workers);
  const ending = new Ending(signal);
  let pool: Pool | undefined;
  const ready = ending
    .unless(() => unlessHeld(url, ending.signal, load))
    .then(([parted, address]) => {
      pool = new Pool(address, workers, error => ending.end(error));
      return { ...parted, check: elementCheck(parted.whole) };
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
    outcomes = outcomesOf(parts, run, workers)[Symbol.asyncIterator]();
    const first = ending.unless(() => outcomes!.next());
    first.catch(ignore);
    const { whole: fold, join } = await ready;
    let state = fold.create();
    release = () => fold.release?.(state);
    for (let done = 0; !fold.isDone?.(state);) {
      const step = await (done ? ending.unless(() => outcomes!.next()) : first);
      if (step.done) break;
      if ('error' in step.value) throw step.value.error;
      const { part, verdict } = step.value;
      if (!('thrown' in verdict)) {
        state = join(state, stateIn(verdict));
      } else if (!canMerge(fold)) {
        if (verdict.isRefusal) throw verdict.thrown;
        // As below, but on this thread, as such a state may not survive cloning.
        push(viewOfContent(part.content), { ...fold, create: () => state, finish: ignore });
      } else {
        // The part ran from a new state. One thread might have stopped first, or have been done with
        // the branch that threw, so the part runs again from the state that that would have had.
        state = stateIn(done ? await ending.unless(() => run(part.content, state)) : verdict);
      }
      onProgress({ done: (done += part.size), total, unit });
    }
    await outcomes.return?.();
    const result = fold.finish(state);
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

function stateIn(verdict: Verdict): unknown {
  if ('state' in verdict) return verdict.state;
  throw 'thrown' in verdict ? verdict.thrown : verdict.error;
}
