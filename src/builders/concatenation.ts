import { Cursor } from '../kernel/cursor.js';
import { END, type End } from '../kernel/end.js';
import { Lazy } from '../kernel/lazy.js';
import type { View } from '../kernel/view.js';
import { flattenStage } from './stages/flatten.js';

interface Concatenation<A> extends View<A> {
  readonly segments: readonly View<A>[];
}

/**
 * Views, one after another. One concatenation within another is opened up in a loop, so any depth of
 * nesting costs neither stack nor time per element. The names of `first` are printed before its own.
 */
export function concatenation<A>(
  name: string,
  segments: readonly View<A>[],
  first?: View,
): Iterable<A> {
  const leaves: View = { input: first, open: () => leavesOf(view) };
  const stage = flattenStage(name);
  const view: Concatenation<A> = {
    name,
    input: leaves,
    stage,
    open: stage.open as View<A>['open'],
    segments,
  };
  return new Lazy(view);
}

function leavesOf<A>(root: View<A>): Cursor<Iterable<A>> {
  const waiting = [root];
  let hasBegun = false;
  const next = (): Iterable<A> | End => {
    hasBegun = true;
    for (let view; (view = waiting.pop());) {
      const { segments } = view as Partial<Concatenation<A>>;
      if (!segments) return new Lazy(view);
      for (let i = segments.length; i-- > 0;) waiting.push(segments[i]);
    }
    return END;
  };
  // As any source, the first is closed even if nothing was wanted: it may be an open iterator.
  return new Cursor(next, () => {
    const first = hasBegun ? END : next();
    if (first !== END) first[Symbol.iterator]().return?.();
  });
}
