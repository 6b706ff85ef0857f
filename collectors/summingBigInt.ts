import { leafCollector } from '../src/build/folds/collector.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { refuseTerm, termSelector } from './internal/terms.js';

/**
 * The exact sum of bigints, or of a bigint derived from each element. It is `0n` for no elements.
 *
 * @remarks
 * A term that is not a bigint is a `TypeError`.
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
export function summingBigInt(): Collector<bigint, bigint>;
export function summingBigInt<A, E extends A = A>(
  f: Selector<A, bigint, E>,
): Collector<Input<A, E>, bigint>;
export function summingBigInt<A>(f?: Selector<A, bigint>): Collector<A, bigint> {
  requireAtMost('summingBigInt', 1, arguments);
  return leafCollector<A, bigint, { total: bigint }, unknown>('summingBigInt', {
    create: () => ({ total: 0n }),
    select: termSelector('summingBigInt', f),
    add: addTerm,
    finish: ({ total }) => total,
    merge: (left, right) => ({ total: left.total + right.total }),
  });
}

function addTerm(sum: { total: bigint }, term: unknown): boolean {
  sum.total += typeof term === 'bigint' ? term : refuseTerm('summingBigInt', 'bigint', term);
  return false;
}
