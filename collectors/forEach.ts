import { collectorOf } from '../src/kernel/collector.js';
import type { Collector } from '../src/kernel/types.js';
import { requireFunction } from '../src/support/checks.js';

/**
 * Runs an action on each element, or `onEmpty` once if there is none.
 *
 * @remarks
 * It does not wait for a promise that the action returns; `mapAsync` does.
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
export function forEach<A>(
  action: (value: A) => void,
  onEmpty: () => void = () => {},
): Collector<A, void> {
  requireFunction('forEach', action);
  requireFunction('forEach', onEmpty);
  return collectorOf<A, void, { isEmpty: boolean }>('forEach', {
    create: () => ({ isEmpty: true }),
    add: (state, value) => {
      state.isEmpty = false;
      action(value);
      return false;
    },
    finish: ({ isEmpty }) => {
      if (isEmpty) onEmpty();
    },
    merge: 'forEach',
  });
}
