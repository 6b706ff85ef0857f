import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Pairs each element with the next.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 4, 9], pairwise(), map(([a, b]) => b - a), toArray()); // => [3, 5]
 * ```
 *
 * @public
 */
export function pairwise<A>(none?: never): Operator<A, [A, A]>;
export function pairwise<A>(): Operator<A, [A, A]> {
  requireNoArguments('pairwise', arguments);
  return statefulOperator<A, [A, A], Neighbours<A>>('pairwise', {
    create: () => ({ count: 0, previous: undefined, current: undefined }),
    admit: moveTo,
    output: currentPair,
  });
}

interface Neighbours<A> {
  count: number;
  previous: A | undefined;
  current: A | undefined;
}

function moveTo<A>(own: Neighbours<A>, value: A): boolean {
  own.previous = own.current;
  own.current = value;
  return ++own.count > 1;
}

const currentPair = <A>({ previous, current }: Neighbours<A>): [A, A] =>
  [previous, current] as [A, A];
