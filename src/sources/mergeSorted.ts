import { combinedSource } from '../builders/source.js';
import { END } from '../kernel/end.js';
import type { OrderOrName } from '../orders/order.js';
import { rankingOf } from '../orders/ranking.js';
import { requireIterable, showContents } from '../support/checks.js';
import { insert, removeRoot, replaceRoot, type Precedes } from '../support/heap.js';

/** The arrays are spelt out, as TypeScript does not infer `A` through two `Iterable`s from an array of arrays. */
type Iterables<A> = readonly (readonly A[])[] | readonly Iterable<A>[] | Iterable<Iterable<A>>;

/**
 * Merges inputs that are each sorted by these orders into one sorted sequence. In a tie, the
 * earlier input comes first.
 *
 * @remarks
 * With no order, an element is its own key. It holds one element per input, and takes O(log k) per
 * element for k inputs. An input that is out of order is a `RangeError`.
 *
 * @param sources - The iterables, each sorted by the orders.
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * [...mergeSorted([[1, 4], [2, 3]], n => n)]; // => [1, 2, 3, 4]
 * ```
 *
 * @public
 */
export function mergeSorted<A>(
  sources: Iterables<A>,
  ...orders: OrderOrName<NoInfer<A>, A>[]
): Iterable<A> {
  requireIterable('mergeSorted', sources);
  const { keyOf, keep, compare } = rankingOf<A>('mergeSorted', orders);
  const precedes: Precedes<Head<A>> = (a, b) => (compare(a.key, b.key) || a.input - b.input) < 0;

  return combinedSource('mergeSorted', [...sources], cursors => {
    const heads: Head<A>[] = [];
    const headOf = (input: number): Head<A> | undefined => {
      const value = cursors[input].read();
      return value === END ? undefined : { value, key: keep(keyOf(value)), input };
    };
    // An input is read only once its last element has been used and another is wanted.
    const moveOn = (last: Head<A>): void => {
      const head = headOf(last.input);
      if (!head) return removeRoot(heads, precedes);
      if (compare(head.key, last.key) < 0) {
        throw RangeError(
          `mergeSorted: input ${last.input} is not sorted: ${showContents(head.value)} comes after ${showContents(last.value)}`,
        );
      }
      replaceRoot(heads, head, precedes);
    };
    const begin = (): void => {
      for (const input of cursors.keys()) {
        const head = headOf(input);
        if (head) insert(heads, head, precedes);
      }
    };
    return () => {
      if (heads.length) moveOn(heads[0]);
      else begin();
      return heads.length ? heads[0].value : END;
    };
  });
}

interface Head<A> {
  readonly value: A;
  readonly key: unknown;
  readonly input: number;
}
