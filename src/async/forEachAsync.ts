import { sink } from '../kernel/fold.js';
import { named } from '../kernel/stepNames.js';
import { requireFunction, requireOptions } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import type { NoFunction } from '../types/steps.js';
import { pushAsync } from './collectAsync.js';
import { concurrently } from './internal/concurrently.js';
import type { AsyncSource } from './types.js';

/**
 * Runs an async action on each element, and resolves when all have finished.
 *
 * @remarks
 * The source may be sync or async. A slow action holds up no other. At the first rejection it starts no
 * more actions, aborts the signals of those that are running, and closes the source. It rejects once
 * those actions have ended, or at once if `abortable` ends the run.
 *
 * An action that gives a function is an error, since an fp-ts Task does nothing until it is called.
 *
 * @param action - What to do with an element. Pass its signal on to `fetch` or the like.
 * @param options - `concurrency` is how many actions may run at once. It is 1 by default, and may be
 * `Infinity`.
 *
 * @example
 * ```ts
 * const sent: string[] = [];
 * await pipe(['ann', 'bob'], forEachAsync(async name => sent.push(name), { concurrency: 4 }));
 * sent; // => ['ann', 'bob']
 * ```
 *
 * @public
 */
export function forEachAsync<A, R = unknown>(
  action: ((value: A, signal: AbortSignal) => R) & NoFunction<R>,
  options?: { readonly concurrency?: number | undefined },
): (source: AsyncSource<A>) => Promise<void>;
export function forEachAsync<A>(
  action: (value: A, signal: AbortSignal) => unknown,
  options: { readonly concurrency?: number | undefined } = {},
): (source: AsyncSource<A>) => Promise<void> {
  const name = 'forEachAsync';
  requireFunction(name, action);
  requireOptions(name, options, ['concurrency']);
  const running = concurrently<A, unknown, never>(
    name,
    { start: action, outputOf: refuseTask },
    { concurrency: options.concurrency, ordered: false },
  );
  return named(
    name,
    async source =>
      void (await pushAsync(
        name,
        running(source),
        sink(ignore, () => false),
      )),
  );
}

function refuseTask(result: unknown): [] {
  if (typeof result !== 'function' || result.length > 0) return [];
  throw TypeError(
    'forEachAsync: the action gave a function, such as a Task, which does nothing until it is called; call it, as in id => save(id)(), or write void to drop it',
  );
}
