// Chooses the quickest kind of window that a fold allows.
import { withFinish, type Fold } from '../kernel/fold.js';
import { givesState } from '../kernel/foldMarks.js';
import { arityOf, type SlidingHints, type Window } from '../kernel/logic.js';
import { canMerge } from '../kernel/mergeable.js';
import { identity, ignore } from '../support/functions.js';
import { isFlat } from '../support/plainData.js';
import type { Step } from '../types/steps.js';
import { Rerun } from './rerun.js';
import { SumWindow } from './sumWindow.js';
import { TwoStacks, type Clear } from './twoStacks.js';
import { UntilOutgrown } from './untilOutgrown.js';

/** A window, and the function that makes a result of what it gives. */
export interface Rolling {
  readonly window: Window;
  readonly finish: Step<unknown, unknown>;
}

/** Gives the function that makes windows over a fold. One that `isEndless` never drops an element. */
export function windowsOver(name: string, fold: Fold, isEndless: boolean): () => Rolling {
  let leaves: SlidingHints[] | false | undefined;
  return () => {
    // Not before the first run, as this may call a `create` of the user's.
    leaves ??= canMerge(fold) && smallLeavesOf(fold, isEndless);
    if (!leaves) return { window: new Rerun(name, fold), finish: identity };
    const tests = leaves.flatMap(leaf => leaf.hasOutgrown ?? []);
    if (!tests.length) return { window: slidingWindow(fold, isEndless), finish: fold.finish };
    const hasOutgrown = (): boolean => tests.some(test => test());
    return { window: new UntilOutgrown(name, fold, isEndless, hasOutgrown), finish: identity };
  };
}

/**
 * Takes the selector off a collector such as `summing('total')`, if its window needs nothing else of an
 * element. A row then need not be built for it.
 */
export function selectorAndRest(fold: Fold): [Step<unknown, unknown> | undefined, Fold] {
  const { ir, finish } = fold;
  if (ir.kind !== 'filterMap' || ir.test) return [undefined, fold];
  const next = ir.next.ir;
  const leaf = next.kind === 'filterMap' ? next.next.ir : next;
  // Only a window that slides runs the selector just once for an element.
  if (leaf.kind !== 'leaf' || !leaf.logic.sliding || !canMerge(fold)) return [undefined, fold];
  const needsElement = leaf === next && arityOf(leaf.logic) === 3;
  return needsElement ? [undefined, fold] : [ir.convert, withFinish(ir.next, finish)];
}

/** The hints of a fold's leaves, if its states stay small. A window that keeps only one can afford its groups. */
function smallLeavesOf({ ir, create }: Fold, isEndless: boolean): SlidingHints[] | false {
  const ofAll = (folds: readonly Fold[]): SlidingHints[] | false => {
    const each = folds.map(fold => smallLeavesOf(fold, isEndless));
    return each.every(leaves => leaves !== false) && each.flat();
  };
  switch (ir.kind) {
    case 'filterMap':
    case 'flatten':
      return ofAll([ir.next]);
    case 'sideBySide':
      return ofAll(ir.branches);
    case 'routed':
      return ofAll(ir.downstreams);
    case 'byKey':
      return isEndless && ofAll([ir.downstream]);
    case 'leaf':
      if (ir.logic.sliding) return [ir.logic.sliding];
      return ((isEndless && ir.logic.canGoOn) || isFlat(create())) && [];
    case 'run':
      return isFlat(create()) && [];
    case 'stateful':
    case 'join':
    case 'drain':
    case 'perKey':
    case 'push':
    case 'opaque':
      return false;
  }
}

/** A window that gives the states of a fold. Each branch of a `teeing` gets the kind that suits it. */
function slidingWindow(fold: Fold, isEndless: boolean): Window {
  const { ir, create, finish } = fold;
  if (givesState(finish)) return new TwoStacks(fold, isEndless, () => create());
  if (ir.kind === 'filterMap' && !ir.test) {
    return new Mapped(ir.convert!, slidingWindow(ir.next, isEndless));
  }
  if (ir.kind === 'sideBySide') {
    return new SideBySide(ir.branches.map(branch => slidingWindow(branch, isEndless)));
  }
  const hints = ir.kind === 'leaf' ? ir.logic.sliding : undefined;
  if (isEndless && canGoOn(fold)) return new Growing(fold);
  if (hints?.sum) return new SumWindow(hints.sum.holdsTerm);
  return hints?.window?.() ?? new TwoStacks(fold, isEndless, clearerOf(fold));
}

function canGoOn({ ir }: Fold): boolean {
  if (ir.kind === 'filterMap' || ir.kind === 'flatten') return canGoOn(ir.next);
  if (ir.kind === 'sideBySide') return ir.branches.every(canGoOn);
  if (ir.kind === 'routed') return ir.downstreams.every(canGoOn);
  return ir.kind === 'leaf' && !!ir.logic.canGoOn;
}

/**
 * It reuses the state where its logic can clear one. V8 may take a window's states for long-lived, and new
 * ones are then slow to allocate, as the benchmark's "analytics" shows on a million rows.
 */
function clearerOf({ ir, create }: Fold): Clear {
  if (ir.kind === 'filterMap' || ir.kind === 'flatten') return clearerOf(ir.next);
  return (ir.kind === 'leaf' && ir.logic.sliding?.clear) || (() => create());
}

class Mapped implements Window {
  constructor(
    private readonly convert: Step<unknown, unknown>,
    private readonly next: Window,
  ) {}

  advance(isFull: boolean, value: unknown): unknown {
    const { convert } = this;
    return this.next.advance(isFull, convert(value), value);
  }

  dropOldest(): void {
    this.next.dropOldest();
  }
}

class SideBySide implements Window {
  private readonly states: unknown[] = [];

  constructor(private readonly branches: readonly Window[]) {}

  advance(isFull: boolean, value: unknown): unknown {
    const { branches, states } = this;
    for (let i = 0; i < branches.length; i++) states[i] = branches[i].advance(isFull, value, value);
    return states;
  }

  dropOldest(): void {
    for (const branch of this.branches) branch.dropOldest();
  }
}

/** An endless window is one run that goes on, if its `finish` allows that. */
class Growing implements Window {
  private readonly state: unknown;

  constructor(private readonly fold: Fold) {
    this.state = fold.create();
  }

  advance(_: boolean, selected: unknown, value: unknown): unknown {
    this.fold.add(this.state, selected, value);
    return this.state;
  }

  readonly dropOldest = ignore;
}
