import { foldOfSteps } from '../builders/flow.js';
import type { Fold } from '../kernel/fold.js';
import { stack } from '../kernel/fuse.js';
import { viewOf } from '../kernel/iterable.js';
import { push, scope } from '../kernel/push.js';
import { adderOf } from '../kernel/scope.js';
import { named } from '../kernel/stepNames.js';
import { CleanUps } from '../support/cleanUps.js';
import { rethrow } from '../support/closing.js';
import { constant, ignore } from '../support/functions.js';
import type { Collector, Step } from '../types/steps.js';
import { abortsOf } from './internal/aborts.js';
import { asyncViewIn, tellOfError } from './internal/asyncLazy.js';
import { isAsync, opener, requireSource } from './internal/open.js';
import type { AsyncSource } from './types.js';

/**
 * Runs sync operators and a collector over an async source, and gives a promise of the result.
 *
 * @remarks
 * The steps run together for each element, with no promise between them. A plain function among them
 * gets an array. Types are inferred for up to 20 steps.
 *
 * @param ab - The first step. Each later one takes the result of the one before.
 *
 * @example
 * ```ts
 * await pipe(ReadableStream.from([1, 2, 3]), collectAsync(map(n => n * n), summing())); // => 14
 * ```
 *
 * @public
 */
// prettier-ignore
export function collectAsync<
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M,
  O = N, P = O, Q = P, R = Q, S = R, T = S, U = T,
>(
  ab: Collector<A, B>, bc?: Step<B, C>, cd?: Step<C, D>, de?: Step<D, E>, ef?: Step<E, F>,
  fg?: Step<F, G>, gh?: Step<G, H>, hi?: Step<H, I>, ij?: Step<I, J>, jk?: Step<J, K>,
  kl?: Step<K, L>, lm?: Step<L, M>, mn?: Step<M, N>, no?: Step<N, O>, op?: Step<O, P>,
  pq?: Step<P, Q>, qr?: Step<Q, R>, rs?: Step<R, S>, st?: Step<S, T>, tu?: Step<T, U>,
): (source: AsyncSource<A>) => Promise<Awaited<NoInfer<U>>>;
export function collectAsync(
  ...steps: (Step<never, unknown> | undefined)[]
): (source: AsyncSource<unknown>) => Promise<unknown> {
  const fold = foldOfSteps('collectAsync', steps as Step<never, unknown>[]);
  return named('collectAsync', source => pushAsync('collectAsync', source, fold));
}

/** Runs a source into a fold. It settles once all that it began is over, or at once on an abort. */
export async function pushAsync<R>(
  name: string,
  source: AsyncSource<unknown>,
  fold: Fold<unknown, R>,
): Promise<R> {
  requireSource(name, source);
  const cleanUps = new CleanUps();
  if (!isAsync(source)) {
    return cleanUps.after(async () => cleanUps.during(() => push(viewOf(name, source), fold)));
  }
  const staged = asyncViewIn(source)?.staged;
  if (staged) return pushAsync(name, staged.source, stack(staged.stages, fold) as Fold<unknown, R>);
  const iterator = opener(name, source)() as AsyncIterator<unknown>;
  const result = cleanUps.after(() => run(source, iterator, fold, cleanUps));
  return abortsOf(iterator)?.race(result, reason => Promise.reject(reason)) ?? result;
}

async function run<R>(
  source: AsyncSource<unknown>,
  iterator: AsyncIterator<unknown>,
  fold: Fold<unknown, R>,
  cleanUps: CleanUps,
): Promise<R> {
  const close = async (): Promise<unknown> => iterator.return?.();
  let state: unknown;
  try {
    state = fold.create(scope);
    const add = adderOf(fold)(scope);
    if (fold.isDone?.(state)) await close();
    else await addAll(iterator, value => cleanUps.during(() => add(state, value)));
    return cleanUps.during(() => fold.finish(state));
  } catch (error) {
    tellOfError(source, error);
    if (state !== undefined) rethrow(error, () => cleanUps.during(() => fold.release?.(state)));
    await close().catch(ignore);
    throw error;
  }
}

async function addAll(
  iterator: AsyncIterator<unknown>,
  add: Step<unknown, boolean>,
): Promise<void> {
  for await (const value of { [Symbol.asyncIterator]: constant(iterator) }) {
    if (add(value)) break;
  }
}
