import { leafCollector } from '../../src/build/folds/collector.js';
import type { Collector } from '../../src/types/steps.js';
import { addTo, clearSum, copySum, emptySum, mergeSums, withSumOfArray, type Sum } from './sum.js';
import { SumWindow } from './sumWindow.js';
import { termsOf } from './terms.js';

/** What `summing` and `averaging` share: what `finish` makes of the sum of the terms. */
export function summed<A, R>(name: string, f: unknown, finish: (sum: Sum) => R): Collector<A, R> {
  const { select, skip } = termsOf<A>(name, f);
  const collector = leafCollector<A, R, Sum, unknown>(name, {
    create: emptySum,
    select,
    reads: 'selected',
    add: (sum, term) => {
      if (typeof term === 'number') addTo(sum, term);
      else skip(term);
      return false;
    },
    finish,
    merge: mergeSums,
    loop: { copy: copySum },
    sliding: { clear: clearSum, isFinishPure: true, window: () => new SumWindow(skip) },
  });
  return select ? collector : withSumOfArray(collector, skip);
}
