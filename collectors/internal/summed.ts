import { collectorOf } from '../../src/builders/folds/collector.js';
import { leafFold } from '../../src/builders/folds/leaf.js';
import { columnSelectorOf, isName } from '../../src/builders/functions/selectors.js';
import type { Fold } from '../../src/kernel/fold.js';
import { mapStage } from '../../src/kernel/stage.js';
import { addTo, clearSum, copySum, emptySum, mergeSums, type Sum } from '../../src/support/sum.js';
import type { Collector } from '../../src/types/steps.js';
import { termCheckOf } from './terms.js';

/** What `summing` and `averaging` share. It gives the function that makes their collector of a selector. */
export function summed<R>(
  name: string,
  finish: (sum: Sum) => R,
): <A>(f: unknown) => Collector<A, R> {
  const foldFor = (f: unknown): Fold<unknown, R> => {
    const holdsTerm = termCheckOf(name, f);
    return leafFold<unknown, R, Sum>(name, {
      create: emptySum,
      reads: 'selected',
      add: (sum, term) => {
        if (typeof term === 'number') addTo(sum, term);
        else if (holdsTerm(term)) addTo(sum, term.value);
        return false;
      },
      finish,
      merge: mergeSums,
      loop: { copy: copySum },
      canGoOn: true,
      sliding: { clear: clearSum, sum: { holdsTerm } },
    }) as Fold<unknown, R>;
  };
  // A column has a fold of its own, which names it in errors. To share the other makes a short pipeline quicker to build.
  const shared = foldFor(undefined);
  return f =>
    f === undefined
      ? collectorOf(name, shared)
      : collectorOf(name, isName(f) ? foldFor(f) : shared, mapStage(columnSelectorOf(name, f)));
}
