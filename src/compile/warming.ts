import type { Holder } from '../builders/stages/backlog.js';
import { withAdd, type Add, type Fold } from '../kernel/fold.js';
import { feed, filterMapFold, foldOfFused, type Fused } from '../kernel/fuse.js';
import { irOf, type Callback } from '../kernel/ir.js';
import { isIndexed, requireAttached, type Indexed } from '../kernel/iterable.js';
import { loop, run, type Loop } from '../kernel/run.js';
import type { BackEnd, Scope } from '../kernel/scope.js';
import type { View } from '../kernel/view.js';
import { countTerms } from '../sources/progression.js';
import { show } from '../support/checks.js';
import { constant } from '../support/functions.js';
import { BLOCK_LENGTH, inBlocks } from './blocks.js';
import { Cache } from './cache.js';
import { textOf } from './code.js';
import { knownSizeOf } from './flatten.js';
import { MAX_UNPACKED, packing } from './packing.js';
import { Plan } from './plan.js';
import { runIndexed, runTerms } from './spans.js';
import type { Loops } from './write.js';

/** When a pipeline gets a generated loop. All three count elements. */
export interface Thresholds {
  /** A source that is shorter than this is not worth a look in the cache. */
  readonly short: number;
  /** How many of a longer array a run takes through closures first, in case it stops early. */
  readonly head: number;
  /** How many a pipeline must have been given, over all of its runs, before code is generated. */
  readonly hot: number;
}

export const THRESHOLDS: Thresholds = { short: 200, head: 32, hot: 50_000 };

/**
 * Runs that start with closures, and go on in generated code once that pays. A run can change over
 * between any two elements, since both back ends work on the same state.
 */
export function warmingBackEnd({ short, head, hot }: Thresholds): BackEnd {
  const cache = new Cache();

  /** Gives the function that a run tells how many elements it has taken, to get its loops. */
  function watch(fold: Fold, origin?: string): (count: number) => Loops | undefined {
    const plan = new Plan(fold);
    if (origin) plan.key(origin);
    const entry = cache.entryOf(plan.keys);
    let counted = 0;
    return count => {
      entry.seen += count - counted;
      counted = count;
      if (!entry.template && entry.seen >= hot && !cache.isForbidden) {
        cache.generateFor(entry, plan);
      }
      return entry.template?.(plan.parameters);
    };
  }

  /** A fold's `add` that counts its work, and changes over by itself. `origin` is the callback before it. */
  function warmingAdd(fold: Fold, origin?: Callback): Add {
    const sizeOf = sizerOf(fold);
    let loops: Loops | undefined;
    let loopsAfter;
    let [count, report] = [0, short];
    return (state, value) => {
      if (loops === undefined && (count += sizeOf(value)) >= report) {
        loops = (loopsAfter ??= watch(fold, origin && textOf(origin)))(count);
        report = nextReport(count);
      }
      return (loops ?? fold).add(state, value);
    };
  }

  const warmingFold = (fold: Fold, origin?: Callback): Fold =>
    withAdd(fold, warmingAdd(fold, origin), fold.wants, fold.ir);

  /** A few elements can be much work if they are flattened. So the fold that does that counts the inner ones. */
  function warmingFlatten(fold: Fold, origin: Callback | undefined): Fold {
    const { ir } = fold;
    return ir.kind === 'filterMap'
      ? filterMapFold(ir.test, ir.convert, warmingFlatten(ir.next, ir.convert))
      : warmingFold(fold, origin);
  }

  function runArray(fused: Fused, source: Indexed<unknown>, state: unknown): void {
    let loopsAfter;
    for (let from = 0, to = head; ; from = to, to = nextReport(to)) {
      if (addSpan(fused, source, from, to, state)) return requireAttached(source);
      const loops = (loopsAfter ??= watch(foldOfFused(fused), kindOf(at.call(source, 0))))(to);
      if (loops) return runIndexed(loops, source, to, state);
    }
  }

  function runIterator(fused: Fused, state: unknown): void {
    const { progression } = fused.input;
    const iterator = fused.input.open!(fused.input);
    const source = { [Symbol.iterator]: constant(iterator) };
    let { test, convert } = fused;
    let { add } = fused.fold;
    let loopsAfter;
    let [count, report] = [0, short];
    for (const value of source) {
      if (feed(test, convert, add, state, value)) return;
      if (++count !== report) continue;
      const loops = (loopsAfter ??= watch(foldOfFused(fused)))(count);
      if (!loops) report = nextReport(count);
      else if (progression) return runTerms(loops, progression, count, state);
      else if (!fused.input.iterable || isBuiltIn(iterator)) return loops.iterator(source, state);
      // A user's iterator must be closed only once, so it stays in this loop. A cursor can be closed twice.
      else [test, convert, add] = [undefined, undefined, loops.add];
    }
  }

  const warmingLoop: Loop = (fused, state) => {
    if (cache.isForbidden) return loop(fused, state);
    const { input, test, convert, fold } = fused;
    if (leadsToFlatten(fold)) fused = { input, test, convert, fold: warmingFlatten(fold, convert) };
    if (!isIndexed(input.iterable)) runIterator(fused, state);
    else if (input.iterable.length < short) loop(fused, state);
    else runArray(fused, input.iterable, state);
  };

  function pulled(fused: Fused): Fused {
    const { input, convert } = fused;
    // The loop itself calls one plain filter and map, which is quicker than to call generated code.
    const isPlain = fused.fold.ir.kind === 'opaque' && !(convert && irOf(convert));
    if (isPlain || sourceSizeOf(input) < short) return fused;
    return { input, test: undefined, convert: undefined, fold: warmingFold(foldOfFused(fused)) };
  }

  const backEnd: BackEnd = {
    push: (view, fold) =>
      run(view, sourceSizeOf(view) < LARGE ? fold : forLargeInput(fold), warmingLoop, scope),
    addOf: warmingAdd,
    pulled,
  };
  const scope: Scope = { backEnd };
  return backEnd;
}

/** Gives the function that says how many elements one call of a fold's `add` stands for. */
function sizerOf({ ir }: Fold): (value: unknown) => number {
  if (ir.kind === 'flatten') return knownSizeOf;
  return ir.kind === 'drain' ? holder => (holder as Holder).count : () => 1;
}

/** A shorter input gains by neither blocks nor packing. */
const LARGE = /* @__PURE__ */ Math.min(BLOCK_LENGTH, MAX_UNPACKED);

/** The last fold of a run keeps its state to itself, so a state that is quicker when it is large can take its place. */
const forLargeInput = <R>(fold: Fold<never, R>): Fold<never, R> =>
  fold.ir.kind === 'push' ? inBlocks(fold) : packing(fold);

/** How many elements a view's source has, or `Infinity` if only a run could tell. */
function sourceSizeOf(view: View): number {
  while (view.stage) view = view.input!;
  const { iterable, progression } = view;
  if (isIndexed(iterable)) return iterable.length;
  if (iterable instanceof Set || iterable instanceof Map) return iterable.size;
  return progression ? countTerms(progression) : Infinity;
}

/** A run reports each time that it has gone half as far again. */
const nextReport = (count: number): number => Math.ceil(1.5 * count);

/** Whether a fold flattens, after nothing but filters and maps. */
export function leadsToFlatten({ ir }: Fold): boolean {
  while (ir.kind === 'filterMap') ir = ir.next.ir;
  return ir.kind === 'flatten';
}

/**
 * Given `[i]` and several kinds of array, V8 would box the numbers in a user's array for good, as the
 * benchmark's "sum of fractions" shows.
 */
const { at } = Array.prototype;

/** V8 stores integers, fractions and other values in three kinds of array. A loop is quickest if it meets one. */
const kindOf = (element: unknown): string =>
  Number.isInteger(element) ? 'integer' : typeof element;

/** Adds the elements at some positions, and gives whether the run is over. */
function addSpan(
  { test, convert, fold: { add } }: Fused,
  source: Indexed<unknown>,
  from: number,
  to: number,
  state: unknown,
): boolean {
  for (let i = from; i < to && i < source.length; i++) {
    if (feed(test, convert, add, state, at.call(source, i))) return true;
  }
  return to >= source.length;
}

/** The iterator of a Map or a Set has nothing to close, so one loop can hand it to another. */
const isBuiltIn = (iterator: Iterator<unknown>): boolean =>
  /^\[object (Map|Set) Iterator\]$/.test(show(iterator));
