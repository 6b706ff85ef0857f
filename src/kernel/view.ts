import { withAdd, type Fold } from './fold.js';
import { STAGE, type Stage } from './stage.js';

/** What an operator returns: a source, and a stage that has yet to run over it. */
export interface View<A = unknown> extends Iterable<A> {
  readonly source: Iterable<unknown>;
  readonly [STAGE]: Stage;
}

/** A chain of views, ready for one loop: read `source`, apply `keep` and `convert`, feed `fold`. */
export interface Fused {
  readonly source: Iterable<unknown>;
  readonly keep: Stage['keep'];
  readonly convert: Stage['convert'];
  readonly fold: Fold<unknown, unknown>;
}

/**
 * Stacks the stages of a chain of views on a fold, last view first.
 *
 * A filter and the map after it share one closure, and the first such pair is left for the loop
 * itself. That spares calls that V8 cannot inline, as the benchmark's "five stages" and "for…of"
 * show.
 */
export function fuse(
  source: Iterable<unknown>,
  fold: Fold<unknown, unknown>,
  isPulled?: boolean,
): Fused {
  let keep: Stage['keep'], convert: Stage['convert'];
  for (let stage; (stage = (source as Partial<View>)[STAGE]); source = (source as View).source) {
    if (isPulled && stage.bursts) break;
    if (keep || (convert && !stage.keep)) {
      fold = sieve(keep, convert, fold);
      convert = undefined;
    }
    keep = stage.keep;
    convert ??= stage.convert;
    fold = stage.wrap?.(fold) ?? fold;
  }
  return { source, keep, convert, fold };
}

/** Stacks a list of stages on a fold. */
export function stack<R>(stages: readonly Stage[], last: Fold<unknown, R>): Fold<unknown, R> {
  const chain = stages.reduce<Iterable<unknown>>(
    (source, stage) => ({ source, [STAGE]: stage }) as View,
    [],
  );
  const { keep, convert, fold } = fuse(chain, last);
  return (keep || convert ? sieve(keep, convert, fold) : fold) as Fold<unknown, R>;
}

function sieve(
  keep: Stage['keep'],
  convert: Stage['convert'],
  next: Fold<unknown, unknown>,
): Fold<unknown, unknown> {
  const { add } = next;
  return withAdd(
    next,
    (state, value) => (!keep || keep(value)) && add(state, convert ? convert(value) : value),
  );
}
