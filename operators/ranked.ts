import { operatorOf } from '../src/builders/stages/operator.js';
import { statefulStage } from '../src/builders/stages/stateful.js';
import { mapStage } from '../src/kernel/stage.js';
import type { OrderOrName } from '../src/orders/order.js';
import { rankingOf } from '../src/orders/ranking.js';
import { identity } from '../src/support/functions.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';
import { beforeFirst, moveOn, type Place } from './internal/places.js';
import { sortingStages } from './internal/sorting.js';

type Ranked<A> = { element: A; rank: number; denseRank: number };

/** An element with its key, which both the sort and the search for ties need. */
interface Keyed<A> {
  readonly element: A;
  readonly key: unknown;
}

/**
 * Sorts as `sortBy` does, and gives each element with its `rank` and its `denseRank`, from 1.
 *
 * @remarks
 * Elements that tie on all the orders share both. After a tie, `rank` skips and `denseRank` does not,
 * as with SQL's `RANK` and `DENSE_RANK`. Missing keys tie for the last place. It costs as `sortBy` does.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `rank` keeps the elements in their order, and can be a column of `attach`.
 *
 * @example
 * ```ts
 * pipe([7, 9, 9], ranked(desc(n => n)), map(row => [row.element, row.rank, row.denseRank]), toArray());
 * // => [[9, 1, 1], [9, 1, 1], [7, 3, 2]]
 * ```
 *
 * @buffers @merges @public
 */
export function ranked<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Operator<Input<A, E>, Ranked<E>>;
export function ranked<A>(...orders: OrderOrName<A>[]): Operator<A, Ranked<A>> {
  const ranking = rankingOf('ranked', orders);
  const { keyOf, keep, compare } = ranking;
  return operatorOf(
    'ranked',
    mapStage((element: A): Keyed<A> => ({ element, key: keep(keyOf(element)) })),
    ...sortingStages<Keyed<A>>('ranked', {
      ...ranking,
      keyOf: ({ key }) => key,
      keep: identity,
      parts: undefined,
    }),
    statefulStage<Keyed<A>, Ranked<A>, Place>('ranked', {
      create: beforeFirst,
      output: (place, { element, key }) => {
        moveOn(place, key, compare);
        return { element, rank: place.rank, denseRank: place.denseRank };
      },
      wants: identity,
    }),
  );
}
