import { guarded } from '../kernel/source.js';

/**
 * Repeats an iterable without end. Cycling nothing is empty.
 *
 * @remarks
 * It reads the iterable again for each lap and holds nothing, so a one-shot iterator needs `cache`
 * first.
 *
 * @example
 * ```ts
 * pipe(cycle(['a', 'b']), take(5), joining()); // => 'ababa'
 * ```
 *
 * @public
 */
export function cycle<A>(source: Iterable<A>): Iterable<A> {
  const lap = guarded('cycle', source);
  return {
    *[Symbol.iterator](): Iterator<A> {
      for (let isEmpty = false; !isEmpty;) {
        isEmpty = true;
        for (const value of lap) {
          isEmpty = false;
          yield value;
        }
      }
    },
  };
}
