import { withAdd, type Add, type Fold } from './fold.js';
import type { Stage } from './stage.js';
import { staged, type View } from './view.js';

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
 * itself. That spares calls that V8 cannot inline, as the benchmark's "five stages" and "for…of" show.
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
    if (stage.wrap) fold = stage.wrap(fold);
  }
  return { input, test, convert, fold };
}

/** All that was fused, as one fold. */
export const foldOfFused = ({ test, convert, fold }: Fused): Fold =>
  test || convert ? filterMapFold(test, convert, fold) : fold;

/** Some stages on a fold, as one fold. */
export const stack = (stages: readonly Stage[], last: Fold): Fold =>
  foldOfFused(fuse(staged({}, stages), last));

/**
 * Filters an element, maps it and adds it. A comparison with `undefined` is cheaper than a test for truth.
 *
 * V8 inlines a callback only at a call site that has met no other. So the few places that a benchmark
 * shows to gain by sites of their own spell this out again, and name that benchmark.
 */
export const feed = (
  test: Stage['test'],
  convert: Stage['convert'],
  add: Add,
  state: unknown,
  value: unknown,
): boolean =>
  (test === undefined || !!test(value)) &&
  add(state, convert === undefined ? value : convert(value), value);

export function filterMapFold(test: Stage['test'], convert: Stage['convert'], next: Fold): Fold {
  const { add } = next;
  return withAdd(
    next,
    // A map alone is mostly a collector's selector, as in the benchmark's "top three per group".
    test === undefined && convert !== undefined
      ? (state, value) => add(state, convert(value), value)
      : (state, value) => feed(test, convert, add, state, value),
    test ? Infinity : next.wants,
    { kind: 'filterMap', test, convert, next },
  );
}
