import type { Option } from 'fp-ts/lib/Option.js';
import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { KeySelector, Names, Picked } from '../src/kernel/names.js';
import type { Operator } from '../src/kernel/types.js';
import { mapOperator } from '../src/steps/operator.js';
import { keySelectorOf } from '../src/steps/selectors.js';
import { none, some } from '../src/support/option.js';
import { hashJoin } from './internal/hashJoin.js';
import type { IfDisjoint, KeysOfDifferentTypes, Pending } from './internal/joinKeys.js';

/**
 * The rows of `leftJoin`, and then those of `others` that had no match, in their order. Each side of a
 * row is an `Option`.
 *
 * @remarks
 * Costs and compares as `innerJoin` does.
 *
 * @example
 * ```ts
 * pipe([1, 2], fullJoin([2, 3], n => n, n => n), toArray());
 * // => [[some(1), none], [some(2), some(2)], [none, some(3)]]
 * ```
 *
 * @buffers @public
 */
export function fullJoin<
  A,
  B,
  K extends AnyKey = Pending,
  L extends AnyKey = Pending,
  E extends A = A,
>(
  others: Iterable<B>,
  key: (value: A) => K,
  otherKey: (other: NoInfer<B>) => L,
  ...none: IfDisjoint<K, L>
): KeysOfDifferentTypes<Input<A, E>, K, L>;
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
export function fullJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B>,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<Picked<A, N>, Picked<B, M>>
): KeysOfDifferentTypes<A, Picked<A, N>, Picked<B, M>>;
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
export function fullJoin<A, B>(
  others: Iterable<B>,
  key: unknown,
  otherKey: unknown,
): Operator<A, [Option<A>, Option<B>]> | KeysOfDifferentTypes<A, never, never> {
  const tracked = mapOperator('fullJoin', (other: B) => ({ other, isMatched: false }))(others);
  const keyOfOther = keySelectorOf<B>('fullJoin', otherKey);
  return hashJoin<A, { other: B; isMatched: boolean }, [Option<A>, Option<B>]>(
    'fullJoin',
    tracked,
    key,
    ({ other }: { other: B }) => keyOfOther(other),
    {
      ofElement: (value, matches) => {
        for (const match of matches) match.isMatched = true;
        return matches.length
          ? matches.map(({ other }) => [some(value), some(other)])
          : [[some(value), none]];
      },
      ofRest: all =>
        all.filter(({ isMatched }) => !isMatched).map(({ other }) => [none, some(other)]),
    },
  );
}
