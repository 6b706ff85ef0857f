import type { AsyncSource } from '../async/types.js';
import { ignore } from '../support/functions.js';
import { Ending } from './ending.js';
import { elementCheck } from './identity.js';
import { loadFoldHere, type CollectorAddress } from './load.js';
import { outcomesOf, type Outcome } from './outcomes.js';
import { split, type Content, type Progress } from './parts.js';
import { isWorkerFor, Pool, type Verdict } from './pool.js';

export interface Settings {
  readonly collector: CollectorAddress;
  readonly workers: number;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

/** One run of `collectParallel`. */
export async function runParallel(
  source: AsyncSource<unknown>,
  settings: Settings,
): Promise<unknown> {
  const { collector, workers, signal, onProgress } = settings;
  if (isWorkerFor(collector.url)) {
    throw TypeError(
      `collectParallel: each thread that loads ${collector.url} would start threads of its own; put the collector in a module that does not call this`,
    );
  }
  const { parts, total, unit, close } = split(source, workers);
  const ending = new Ending(signal);
  let pool: Pool | undefined;
  const ready = ending
    .unless(() => loadFoldHere(collector, ending.signal))
    .then(fold => {
      pool = new Pool(collector, workers, error => ending.end(error));
      return { fold, check: elementCheck(fold) };
    });
  ready.catch(ignore);

  const run = async (content: Content, from?: unknown): Promise<Verdict> => {
    const { check } = await ready;
    if (content.kind === 'values') check(content.values);
    return pool!.run(content, from);
  };

  let outcomes: AsyncIterator<Outcome> | undefined;
  try {
    // The first read begins at once, for a live source does not wait while the module loads.
    outcomes = outcomesOf(parts, run, workers)[Symbol.asyncIterator]();
    const first = ending.unless(() => outcomes!.next());
    first.catch(ignore);
    const { fold } = await ready;
    let state = fold.create();
    for (let done = 0; !fold.isDone?.(state);) {
      const step = await (done ? ending.unless(() => outcomes!.next()) : first);
      if (step.done) break;
      if ('error' in step.value) throw step.value.error;
      const { part, verdict } = step.value;
      if ('thrown' in verdict && done) {
        // The part ran from a new state. One thread might have stopped first, or have been done with
        // the branch that threw, so the part runs again from the state that that would have had.
        state = stateIn(await ending.unless(() => run(part.content, state)));
      } else {
        state = fold.merge(state, stateIn(verdict));
      }
      onProgress({ done: (done += part.size), total, unit });
    }
    await outcomes.return?.();
    return fold.finish(state);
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
