import { GIVES_STATE, type Fold } from '../../kernel/fold.js';
import { irOf, type Callback } from '../../kernel/ir.js';
import { viewOf } from '../../run/iterable.js';
import { push } from '../../run/push.js';
import { isFlat } from '../../support/plainData.js';
import { Queue } from '../../support/queue.js';
import { canMerge, mergeUnlessDone } from '../merging/mergeable.js';

/** The latest elements, and what a fold gives for them. */
export interface Window {
  readonly size: number;
  add(value: unknown): void;
  dropOldest(): void;
  /** That of a fresh run, which nothing that follows will change. */
  result(): unknown;
  /** `result`, and then `dropOldest`, which is quicker as one step. */
  slide(): unknown;
}

/** Gives the function that makes windows over a fold. One that `isEndless` never drops an element. */
export function windowsOver(name: string, fold: Fold, isEndless: boolean): () => Window {
  let slides: boolean | undefined;
  let clear: Clear | undefined;
  return () => {
    // Not before the first run, as this may call a `create` of the user's.
    slides ??= canMerge(fold) && isBounded(fold, isEndless);
    return slides
      ? new TwoStacks(fold, isEndless, (clear ??= clearerOf(fold)))
      : new Rerun(name, fold);
  };
}

/** Whether the states of a fold stay small. A window that keeps only one can afford its groups. */
function isBounded({ ir, create }: Fold, mayGroup: boolean): boolean {
  const areAll = (folds: readonly Fold[]): boolean =>
    folds.every(fold => isBounded(fold, mayGroup));
  switch (ir.kind) {
    case 'filterMap':
    case 'flatten':
      return areAll([ir.next]);
    case 'sideBySide':
      return areAll(ir.branches);
    case 'routed':
      return areAll(ir.downstreams);
    case 'byKey':
      return mayGroup && areAll([ir.downstream]);
    case 'leaf':
      return ir.logic.isBounded ?? isFlat(create());
    case 'run':
      return isFlat(create());
    case 'stateful':
    case 'join':
    case 'perKey':
    case 'push':
    case 'opaque':
      return false;
  }
}

/** Gives a state that is like a new one, in place of one that has been finished or dropped. */
type Clear = (state: unknown) => unknown;

/**
 * It reuses the state where its logic can copy one. V8 may take a window's states for long-lived, and new
 * ones are then slow to allocate, as the benchmark's "analytics" shows on a million rows.
 */
function clearerOf({ ir, create, finish }: Fold): Clear {
  if (givesState(finish)) return () => create();
  if (ir.kind === 'filterMap' || ir.kind === 'flatten') return clearerOf(ir.next);
  if (ir.kind === 'sideBySide') {
    const clearers = ir.branches.map(clearerOf);
    return states => {
      const list = states as unknown[];
      for (let i = 0; i < clearers.length; i++) list[i] = clearers[i](list[i]);
      return list;
    };
  }
  const copy = ir.kind === 'leaf' ? ir.logic.copy : undefined;
  const blank = copy && create();
  return copy ? state => copy(state, blank) : () => create();
}

/** A flow's `finish` is a chain that starts with its collector's. */
function givesState(finish: Callback): boolean {
  const ir = irOf(finish);
  return ir?.kind === 'chain' ? givesState(ir.steps[0]) : GIVES_STATE in finish;
}

/** Runs the fold over the whole window for each result. */
class Rerun implements Window {
  private readonly values = new Queue<unknown>();

  constructor(
    private readonly name: string,
    private readonly fold: Fold,
  ) {}

  get size(): number {
    return this.values.size;
  }

  add(value: unknown): void {
    this.values.add(value);
  }

  dropOldest(): void {
    this.values.dropOldest();
  }

  result(): unknown {
    return push(viewOf(this.name, this.values.toArray()), this.fold);
  }

  slide(): unknown {
    const result = this.result();
    this.dropOldest();
    return result;
  }
}

/**
 * The two stacks of sliding-window aggregation, as Tangwongsan, Hirzel and Schneider describe them. An
 * element costs at most four merges, whatever the size, and nothing is ever subtracted.
 */
class TwoStacks implements Window {
  /** For each of the older elements, the state of it and the later ones of those. The oldest is last. */
  private older: unknown[] = [];
  /** The state of each of the newer elements alone. */
  private newer: unknown[] = [];
  private allNewer: unknown;
  /** A state that is no longer needed, if there is one. */
  private spare: unknown;

  constructor(
    private readonly fold: Fold,
    private readonly isEndless: boolean,
    private readonly clear: Clear,
  ) {
    this.allNewer = fold.create();
  }

  get size(): number {
    return this.older.length + this.newer.length;
  }

  add(value: unknown): void {
    const { fold } = this;
    // What follows the stop of a window that drops nothing is never looked at.
    if (this.isEndless && fold.isDone?.(this.allNewer)) return;
    const alone = this.emptyState();
    if (!fold.isDone?.(alone)) fold.add(alone, value);
    this.allNewer = mergeUnlessDone(fold, this.allNewer, alone);
    if (this.isEndless) this.spare = alone;
    else this.newer.push(alone);
  }

  dropOldest(): void {
    if (this.older.length === 0) this.turnOver();
    this.spare = this.older.pop();
  }

  slide(): unknown {
    this.dropOldest();
    return this.fold.finish(mergeUnlessDone(this.fold, this.spare, this.allNewer));
  }

  private turnOver(): void {
    const { fold, newer } = this;
    newer.reverse();
    for (let i = 1; i < newer.length; i++) newer[i] = mergeUnlessDone(fold, newer[i], newer[i - 1]);
    this.newer = this.older;
    this.older = newer;
    this.allNewer = this.clear(this.allNewer);
  }

  result(): unknown {
    const { fold, older } = this;
    // A new state comes first, as a merge changes its left side and `finish` may give that away.
    let state = this.emptyState();
    if (older.length > 0) state = mergeUnlessDone(fold, state, older[older.length - 1]);
    return fold.finish((this.spare = mergeUnlessDone(fold, state, this.allNewer)));
  }

  private emptyState(): unknown {
    const { spare } = this;
    this.spare = undefined;
    return spare === undefined ? this.fold.create() : this.clear(spare);
  }
}
