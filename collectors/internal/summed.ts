import { leafCollector } from '../../src/builders/folds/collector.js';
import { addTo, clearSum, copySum, emptySum, mergeSums, type Sum } from '../../src/support/sum.js';
import type { Collector } from '../../src/types/steps.js';
import { termsOf } from './terms.js';

/** What `summing` and `averaging` share: what `finish` makes of the sum of the terms. */
export function summed<A, R>(name: string, f: unknown, finish: (sum: Sum) => R): Collector<A, R> {
  const { select, holdsTerm } = termsOf<A>(name, f);
  return leafCollector<A, R, Sum, unknown>(name, {
    create: emptySum,
    select,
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
  });
}
