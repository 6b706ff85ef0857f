import { leafCollector } from '../../src/build/folds/collector.js';
import { NEEDS_NO_LOOP } from '../../src/kernel/fold.js';
import {
  addTo,
  clearSum,
  copySum,
  emptySum,
  errorOf,
  mergeSums,
  type Sum,
  ZERO,
} from '../../src/support/sum.js';
import type { Collector } from '../../src/types/steps.js';
import { withArrayPath } from './arrayPath.js';
import { type Skip, termsOf } from './terms.js';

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
    sliding: { clear: clearSum, isFinishPure: true, sum: { skip } },
  });
  return select ? collector : withSumOfArray(collector, skip);
}

/**
 * Lets a collector of numbers take a whole array in a loop of its own. There, with no callback, a call
 * for each element is most of the time, as the benchmark's "sum of integers" shows. Generated code
 * could do no better.
 */
const withSumOfArray = <A, R>(collector: Collector<A, R>, skip: Skip): Collector<A, R> =>
  Object.assign(
    withArrayPath(collector, terms => sumOf(terms, skip)),
    { [NEEDS_NO_LOOP]: true },
  );

function sumOf(terms: ArrayLike<unknown>, skip: Skip): Sum {
  let rounded = 0;
  let lost = ZERO;
  let skipped = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (typeof term === 'number') {
      lost += errorOf(rounded, term);
      rounded += term;
    } else {
      skip(term);
      skipped++;
    }
  }
  return { rounded, lost, count: terms.length - skipped };
}
