import { combinedSource } from '../builders/source.js';
import { END } from '../kernel/end.js';
import type { OrderOrName } from '../orders/order.js';
import { rankingOf } from '../orders/ranking.js';
import { requireIterable, showContents } from '../support/checks.js';
import { insert, removeRoot, type Precedes } from '../support/heap.js';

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
    // An input is read only once its last element has been used and another is wanted.
    let toRead = [...cursors.keys()];
    let last: Head<A> | undefined;
    return () => {
      for (const input of toRead) {
        const value = cursors[input].read();
        if (value === END) continue;
        const head = { value, key: keep(keyOf(value)), input };
        if (last && compare(head.key, last.key) < 0) {
          throw RangeError(
            `mergeSorted: input ${input} is not sorted: ${showContents(value)} comes after ${showContents(last.value)}`,
          );
        }
        insert(heads, head, precedes);
      }
      if (!heads.length) return END;
      [last] = heads;
      removeRoot(heads, precedes);
      toRead = [last.input];
      return last.value;
    };
  });
}

interface Head<A> {
  readonly value: A;
  readonly key: unknown;
  readonly input: number;
}
