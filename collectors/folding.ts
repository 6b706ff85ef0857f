import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { reduction } from '../src/builders/folds/reduction.js';
import { fail } from '../src/support/checks.js';
import { copyOfData } from '../src/support/copying.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Combines the elements with an fp-ts `Monoid`.
 *
 * @remarks
 * Each run and each group starts from a copy of `empty` if that is plain data, so `concat` may change its first
 * argument. An instance cannot be copied: if `concat` changes one, make `empty` a getter.
 *
 * @param monoid - An fp-ts `Monoid`: an `empty` value, and `concat`.
 *
 * @example
 * ```ts
 * pipe([2, 3, 4], folding({ empty: 1, concat: (a, b) => a * b })); // => 24
 * ```
 *
 * @merges @public
 */
export function folding<A>(monoid: Monoid<A>): Collector<A, A> {
  if (typeof monoid?.concat !== 'function' || !('empty' in Object(monoid))) {
    fail('folding', 'a Monoid', monoid);
  }
  const join = (a: A, b: A): A => monoid.concat(a, b);
  return collectorOf(
    'folding',
    reduction(
      'folding',
      () => copyOfData(monoid.empty),
      join,
      (a, b) => ({ result: join(a.result, b.result) }),
    ),
  );
}
