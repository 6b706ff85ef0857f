import type { Add, Fold } from '../kernel/fold.js';
import type { Stage } from '../kernel/stage.js';
import type { View } from '../kernel/view.js';
import type { FoldWiring } from '../kernel/wiring.js';

/** Views made ready for one loop: read `input`, apply `test` and `convert`, and feed `fold`. */
export interface Fused {
  readonly input: View;
  readonly test: Stage['test'];
  readonly convert: Stage['convert'];
  readonly fold: Fold;
}

/**
 * Stacks the stages of a view on a fold, last stage first. If the view `isPulled`, it goes no
 * further back than the last stage that has an iterator of its own.
 *
 * A filter and the map after it share one closure, and the first such pair is left for the loop
 * itself. That spares calls that V8 cannot inline, as the benchmark's "five stages" and "for…of"
 * show. The loops compare each with `undefined`, which is cheaper than a test for truth.
 */
export function fuse(input: View, fold: Fold, isPulled?: boolean): Fused {
  let test: Stage['test'], convert: Stage['convert'];
  for (let stage; (stage = input.stage) && !(isPulled && stage.open); input = input.input!) {
    if (test || (convert && !stage.test)) {
      fold = filterMapFold(test, convert, fold);
      convert = undefined;
    }
    test = stage.test;
    convert ??= stage.convert;
    fold = stage.wrap?.(fold) ?? fold;
  }
  return { input, test, convert, fold };
}

/** All that was fused, as one fold. */
export const foldOfFused = ({ test, convert, fold }: Fused): Fold =>
  test || convert ? filterMapFold(test, convert, fold) : fold;

export function filterMapFold(test: Stage['test'], convert: Stage['convert'], next: Fold): Fold {
  const { add } = next;
  return before(
    next,
    (state, value) =>
      (test === undefined || test(value)) &&
      add(state, convert === undefined ? value : convert(value), value),
    ['filterMap', test, convert, next],
  );
}

/**
 * A fold that shares the state of the next one. It is spelt out because a spread gives each copy a
 * shape of its own, which slows the start of a run, as the benchmark's "ten elements" shows.
 */
export function before(next: Fold, add: Add, wiring: FoldWiring): Fold {
  return {
    create: next.create,
    add,
    finish: next.finish,
    merge: next.merge,
    isDone: next.isDone,
    release: next.release,
    wiring,
  };
}
