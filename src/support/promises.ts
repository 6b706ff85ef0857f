import { show } from './checks.js';
import { ignore } from './functions.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** Refuses what a callback has returned, if that is a promise, for which a sync step cannot wait. */
export function requireSync(name: string, instead: string, result: unknown): void {
  if (!isThenable(result)) return;
  // The error below stands for any rejection. To call the `then` of a query builder would run its query.
  if (show(result) === '[object Promise]') result.then(undefined, ignore);
  throw TypeError(
    `${name}: the callback gave a promise, which ${name} cannot wait for; ${instead}`,
  );
}

/** Whether a test has passed. A promise is no verdict, though it is truthy. */
export function truthOf(name: string, verdict: unknown): boolean {
  if (typeof verdict === 'boolean') return verdict;
  requireSync(name, 'use filterAsync', verdict);
  return !!verdict;
}
