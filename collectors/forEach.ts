import { leafCollector } from '../src/build/folds/collector.js';
import { requireFunction } from '../src/support/checks.js';
import type { Primitive } from '../src/types/inference.js';
import type { Collector, NoIndex, Unary } from '../src/types/steps.js';

/** An argument that cannot be given, unless `R` is a promise. `any` and `never` are none. */
type IfPromise<R> = 0 extends 1 & R
  ? [never]
  : [R] extends [never]
    ? [never]
    : [onEmpty?: () => void];

/** What an action may return without a warning: anything that is known to be no promise. */
type NoPromise = void | Primitive | symbol | (object & { then?: undefined });

/**
 * Runs an action on each element, or `onEmpty` once if there is none.
 *
 * @remarks
 * It does not wait for a promise that the action returns. For an async action, use `forEachAsync`.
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
export function forEach<A>(
  action: Unary<A, NoPromise, NoIndex>,
  onEmpty?: () => void,
): Collector<A, void>;
/**
 * Starts an async action for each element, and does not wait for any.
 *
 * @deprecated `forEach` does not wait for the promises of an async action. Use `forEachAsync`.
 *
 * @public
 */
export function forEach<A, R extends PromiseLike<unknown>>(
  action: (value: A) => R,
  ...rest: IfPromise<R>
): Collector<A, void>;
export function forEach<A>(
  action: Unary<A, void, NoIndex>,
  onEmpty?: () => void,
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
    reads: 'nothing',
    add: state => {
      state.isEmpty = false;
      return false;
    },
    finish: ({ isEmpty }) => {
      if (isEmpty) onEmpty();
    },
  });
}
