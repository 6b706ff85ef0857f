import { leafCollector } from '../src/builders/folds/collector.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { termsOf } from './internal/terms.js';

/**
 * The exact sum of bigints, or of a bigint derived from each element. It is `0n` for no elements.
 *
 * @remarks
 * It skips `null` and `undefined`. Any other term that is not a bigint is a `TypeError`.
 *
 * @param f - The bigint for an element: a property name or a function. Leave it out if the elements
 * are bigints.
 *
 * @example
 * ```ts
 * pipe(['9007199254740993', '1'], summingBigInt(BigInt)); // => 9007199254740994n
 * ```
 *
 * @merges @public
 */
export function summingBigInt<A extends Optional<bigint> = bigint>(): Collector<A, bigint>;
export function summingBigInt<A, E extends A = A>(
  f: ColumnSelector<A, bigint, E>,
): Collector<Input<A, E>, bigint>;
export function summingBigInt<A>(f?: unknown): Collector<A, bigint> {
  requireAtMost('summingBigInt', 1, arguments);
  const { select, holdsTerm } = termsOf<A, bigint>('summingBigInt', f, 'bigint');
  return leafCollector<A, bigint, { total: bigint }, unknown>('summingBigInt', {
    create: () => ({ total: 0n }),
    select,
    reads: 'selected',
    add: (sum, term) => {
      if (typeof term === 'bigint') sum.total += term;
      else if (holdsTerm(term)) sum.total += term.value;
      return false;
    },
    finish: ({ total }) => total,
    merge: (left, right) => ({ total: left.total + right.total }),
  });
}
