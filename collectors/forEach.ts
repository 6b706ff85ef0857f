import type { Collector, NoIndex, Unary } from '../src/kernel/types.js';
import { leafCollector } from '../src/steps/collector.js';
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
  action: Unary<A, void, NoIndex>,
  onEmpty: () => void = () => {},
): Collector<A, void> {
  requireFunction('forEach', action);
  requireFunction('forEach', onEmpty);
  return leafCollector<A, void, { isEmpty: boolean }, void>('forEach', {
    create: () => ({ isEmpty: true }),
    select: action,
    add: state => {
      state.isEmpty = false;
      return false;
    },
    finish: ({ isEmpty }) => {
      if (isEmpty) onEmpty();
    },
  });
}
