import { rethrow } from '../support/closing.js';
import type { Add, Fold } from './fold.js';
import { isIndexed } from './source.js';
import type { Stage } from './stage.js';
import { fuse } from './view.js';

/** Runs a source, with any views that it is made of, into a fold. */
export function push<R>(view: Iterable<unknown>, last: Fold<unknown, R>): R {
  const { source, keep, convert, fold } = fuse(view, last);
  const state = fold.create();
  try {
    // With nothing wanted, a source that is an open iterator must still be closed.
    if (fold.isDone?.(state)) source[Symbol.iterator]().return?.();
    else loop(source, keep, convert, fold.add, state);
    return fold.finish(state) as R;
  } catch (error) {
    return rethrow(error, () => fold.release?.(state));
  }
}

// Apart from `push`, because V8 compiles a long loop while it runs, and would throw that code away
// at each `finish` that it had not yet seen.
function loop(
  source: Iterable<unknown>,
  keep: Stage['keep'],
  convert: Stage['convert'],
  add: Add<unknown>,
  state: unknown,
): void {
  if (isIndexed(source)) {
    for (let i = 0; i < source.length; i++) {
      const value = source[i];
      if ((!keep || keep(value)) && add(state, convert ? convert(value) : value)) break;
    }
  } else {
    for (const value of source) {
      if ((!keep || keep(value)) && add(state, convert ? convert(value) : value)) break;
    }
  }
}
