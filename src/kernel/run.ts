import { rethrow } from '../support/closing.js';
import type { Fold } from './fold.js';
import { fuse, type Fused } from './fuse.js';
import { isIndexed, requireAttached } from './iterable.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/** Feeds a state until the input ends or the fold stops, and leaves the input closed. */
export type Loop = (fused: Fused, state: unknown) => void;

/** Runs a view into a fold, by default with closures. */
export function run<R>(view: View, last: Fold<never, R>, feed: Loop = loop, scope?: Scope): R {
  const fused = fuse(view, last as Fold);
  const { fold } = fused;
  const state = fold.create(scope);
  try {
    // With nothing wanted, a source that is an open iterator must still be closed.
    if (fold.isDone?.(state)) fused.input.open!(fused.input).return?.();
    else feed(fused, state);
    return fold.finish(state) as R;
  } catch (error) {
    return rethrow(error, () => fold.release?.(state));
  }
}

/** The loop of the closures. */
export function loop({ input, test, convert, fold: { add } }: Fused, state: unknown): void {
  const { iterable } = input;
  if (isIndexed(iterable)) {
    for (let i = 0; i < iterable.length; i++) {
      const value = iterable[i];
      // As `feed`, for the benchmark's "filter, map, sum".
      if (test !== undefined && !test(value)) continue;
      if (add(state, convert === undefined ? value : convert(value), value)) return;
    }
    requireAttached(iterable);
  } else {
    for (const value of { [Symbol.iterator]: input.open as () => Iterator<unknown> }) {
      // As `feed`, for the benchmark's "generator source".
      if (test !== undefined && !test(value)) continue;
      if (add(state, convert === undefined ? value : convert(value), value)) return;
    }
  }
}
