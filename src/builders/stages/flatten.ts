import { Cursor, open } from '../../kernel/cursor.js';
import { END } from '../../kernel/end.js';
import { withAdd, type Add, type Fold } from '../../kernel/fold.js';
import { OPAQUE } from '../../kernel/ir.js';
import { isIndexed, requireAttached, viewOf } from '../../kernel/iterable.js';
import { Lazy } from '../../kernel/lazy.js';
import { run } from '../../kernel/run.js';
import { mapStage, wrappingStage, type Stage } from '../../kernel/stage.js';
import { viewAfter, type View } from '../../kernel/view.js';
import { fail, requireCallback } from '../../support/checks.js';
import { closeAll } from '../../support/closing.js';
import type { Operator, Step } from '../../types/steps.js';
import { flushingStage, openFlushing, type Flushing } from './flushing.js';
import { operatorOf } from './operator.js';

/**
 * Replaces each iterable with its elements. Every operator that gives many values for one ends in
 * this, whose cursor keeps a loop lazy in an endless inner iterable.
 *
 * If the one iterable that it gets `isWhole`, the output of a sort, it tells the sort how many of its
 * elements are wanted.
 */
export function flattenStage(name: string, isWhole: boolean = false): Stage {
  const openInner = (inner: unknown): Cursor => open(innerView(name, inner as Iterable<unknown>));
  const wrap = (next: Fold): Fold => flattenFold(name, next, isWhole ? next.wants : Infinity);
  return wrappingStage(
    undefined,
    wrap,
    (view, consumer) => flattenCursor(open(view.input!, consumer && wrap(consumer)), openInner),
    { kind: 'flattens', name },
  );
}

export function flattenFold(name: string, next: Fold, wants: number): Fold {
  const { add } = next;
  const addEach = (state: unknown, inner: Iterable<unknown>, addOne: Add): boolean =>
    run(innerView(name, inner), continuing(next, state, addOne));
  const addAll: Add<Iterable<unknown>> = (state, inner) => {
    if (!isIndexed(inner)) return addEach(state, inner, add);
    for (let i = 0; i < inner.length; i++) if (add(state, inner[i])) return true;
    requireAttached(inner);
    return false;
  };
  return withAdd(next, addAll as Add, wants, { kind: 'flatten', name, addEach, next });
}

/** A fold that adds to a state of another, and gives whether that has stopped. */
const continuing = ({ isDone, merge }: Fold, state: unknown, add: Add): Fold<unknown, boolean> => ({
  create: () => state,
  add,
  finish: isDone ?? isNever,
  merge,
  isDone,
  release: undefined,
  wants: Infinity,
  ir: OPAQUE,
});

const isNever = (): boolean => false;

/** Reads the cursor that `openInner` gives for each element of `outer`. */
export function flattenCursor<A, B>(outer: Cursor<A>, openInner: Step<A, Cursor<B>>): Cursor<B> {
  let inner: Cursor<B> | undefined;
  return new Cursor(
    () => {
      for (;;) {
        const value = inner ? inner.read() : END;
        if (value !== END) return value;
        const element = outer.read();
        if (element === END) return END;
        inner = openInner(element);
      }
    },
    () => closeAll([inner, outer]),
  );
}

/** The view of an iterable that is about to be flattened. */
export function innerView<A>(name: string, inner: Iterable<A>): View<A> {
  requireNoString(name, inner);
  return viewOf(name, inner);
}

/** A string where an inner iterable belongs is nearly always a slip. */
export function requireNoString(name: string, inner: unknown): void {
  if (typeof inner === 'string') {
    fail(name, 'an inner iterable (spread a string to mean its characters)', inner);
  }
}

/** `flatMap`, under the name of the function that is built on it. */
export function flatMapOperator<A, B>(name: string, convert: Step<A, Iterable<B>>): Operator<A, B> {
  requireCallback(name, convert);
  return operatorOf(name, mapStage(convert), flattenStage(name));
}

/** A stateful operator that passes on any number of values at a time. */
export const flushingFlatOperator = <A, B, S, K = A>(
  name: string,
  logic: Flushing<A, Iterable<B>, S, K>,
): Operator<A, B> => operatorOf(name, flushingStage(name, logic), flattenStage(name));

/**
 * The stages of an operator that passes on any number of values at a time, and needs no iterable for
 * them when a collector drives it. `pushed` gives a fold that adds them to the next one itself. `pulled`
 * gives one that passes on lazy iterables, for a loop that takes one value at a time.
 */
export function expandingStages<A>(
  name: string,
  convert: Step<A, unknown> | undefined,
  pushed: (next: Fold) => Fold,
  pulled: (next: Fold) => Fold,
  trait?: Stage['trait'],
): Stage[] {
  const wrap = (next: Fold): Fold =>
    next.ir.kind === 'flatten' ? pushed(next.ir.next) : pulled(next);
  return [wrappingStage(convert, wrap, openFlushing, trait), flattenStage(name)];
}

/** The elements of an inner iterable, each turned into something that also holds its outer value. */
export function mapInner<A, B>(name: string, inner: Iterable<A>, f: Step<A, B>): Iterable<B> {
  return new Lazy(viewAfter(innerView(name, inner), mapStage(f), name));
}
