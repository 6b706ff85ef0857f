import { leafCollector } from '../src/builders/folds/collector.js';
import { requireFunction } from '../src/support/checks.js';
import { requireSync } from '../src/support/promises.js';
import type { Collector, NoIndex, Sync, Unary } from '../src/types/steps.js';

const INSTEAD = 'use forEachAsync, or write void to drop the promise';

/**
 * Runs an action on each element, or `onEmpty` once if there is none.
 *
 * @remarks
 * An action that returns a promise is an error: use `forEachAsync`. To start one and not wait for it,
 * write `void` before it.
 *
 * @param action - What to do with an element.
 * @param onEmpty - What to do if there are no elements.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * pipe([1], filter(gt(5)), forEach(n => log.push(`saw ${n}`), () => log.push('nothing')));
 * log; // => ['nothing']
 * ```
 *
 * @public
 */
export function forEach<A, R = void, Last = void>(
  action: Unary<A, R, NoIndex> & Sync<R, 'for an async action, use forEachAsync'>,
  onEmpty?: (() => Last) & Sync<Last, 'forEach cannot wait for a promise'>,
): Collector<A, void>;
export function forEach<A>(
  action: Unary<A, void, NoIndex>,
  onEmpty: () => void = () => {},
): Collector<A, void> {
  requireFunction('forEach', action);
  requireFunction('forEach', onEmpty);
  return leafCollector<A, void, { isEmpty: boolean }, void>('forEach', {
    create: () => ({ isEmpty: true }),
    select: action,
    reads: 'selected',
    add: (state, result) => {
      if (result !== undefined) requireSync('forEach', INSTEAD, result);
      state.isEmpty = false;
      return false;
    },
    finish: ({ isEmpty }) => {
      if (isEmpty) requireSync('forEach', INSTEAD, onEmpty());
    },
  });
}
