import { leafCollector } from '../src/builders/folds/collector.js';
import { fail, requireFunction } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';

type Collection<A> = { add: (value: A) => unknown } | { push: (value: A) => unknown };

/**
 * Collects the elements in any collection that has `add` or `push`. Each run gets a new one.
 *
 * @param create - Makes the empty collection, once for each run.
 *
 * @example
 * ```ts
 * pipe([1, 2], toCollection(() => new Set([0]))); // => new Set([0, 1, 2])
 * ```
 *
 * @buffers @public
 */
export function toCollection<A, C extends Collection<A>>(create: () => C): Collector<A, C> {
  requireFunction('toCollection', create);
  return leafCollector<A, C, { collection: C; put: (value: A) => unknown }>('toCollection', {
    create: () => {
      const collection = create();
      const { add, push } = Object(collection);
      const put = typeof add === 'function' ? add : push;
      if (typeof put !== 'function') {
        fail('toCollection', 'a collection with add or push', collection);
      }
      return { collection, put };
    },
    add: ({ collection, put }, value) => {
      put.call(collection, value);
      return false;
    },
    finish: ({ collection }) => collection,
  });
}
