import { directOf } from '../kernel/direct.js';
import { viewOf } from '../kernel/iterable.js';
import { push } from '../kernel/push.js';
import { stepAt } from '../kernel/stage.js';
import { staged, type View } from '../kernel/view.js';
import { requireFunction } from '../support/checks.js';
import type { Next, Spread } from '../types/inference.js';
import type { Step } from '../types/steps.js';

/**
 * Passes a value through steps, left to right.
 *
 * @remarks
 * Types are inferred for up to 20 steps. For more, group some in a `flow`. It also takes a spread list
 * of steps that keep the type.
 *
 * @param value - The source, or any other value.
 * @param ab - The first step. Each later one takes the result of the one before.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4], filter(n => n % 2 === 0), map(n => n * 10), toArray()); // => [20, 40]
 * ```
 *
 * @public
 */
export function pipe<A>(value: A): A;
export function pipe<A, B>(value: A, ab: Next<A, B>): B;
export function pipe<A, B = never, C = never>(value: A, ab: Next<A, B>, bc: Next<B, C>): C;
export function pipe<A, B = never, C = never, D = never>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>,
): D;
export function pipe<A, B = never, C = never, D = never, E = never>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>,
): E;
export function pipe<A, B = never, C = never, D = never, E = never, F = never>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
): F;
export function pipe<A, B = never, C = never, D = never, E = never, F = never, G = never>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>,
): G;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>,
): H;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>,
): I;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>,
): J;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>,
): K;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
): L;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>,
): M;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>,
): N;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>,
): O;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>,
): P;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>,
): Q;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>,
): R;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>,
  rs: Next<R, S>,
): S;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never, T = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>,
  rs: Next<R, S>, st: Next<S, T>,
): T;
export function pipe<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never, T = never, U = never,
>(
  value: A, ab: Next<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
  fg: Next<F, G>, gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
  lm: Next<L, M>, mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>,
  rs: Next<R, S>, st: Next<S, T>, tu: Next<T, U>,
): U;
export function pipe<A, Steps extends unknown[]>(value: A, ...steps: Spread<Steps, A>): A;
export function pipe(value: unknown, ...steps: Step<unknown, unknown>[]): unknown {
  /** What `value` has become, while that need not be a lazy value. */
  let view: View | undefined;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    requireFunction('pipe', step);
    const direct = directOf(step);
    if (direct === undefined) {
      value = stepAt(steps, i)(view === undefined ? value : lazyValue(steps[i - 1], view));
      view = undefined;
      continue;
    }
    const { name, stages, fold } = direct;
    view = staged(view ?? viewOf(name, value as Iterable<unknown>), stages, name);
    if (fold !== undefined) {
      value = push(view, fold);
      view = undefined;
    }
  }
  return view === undefined ? value : lazyValue(steps.at(-1), view);
}

const lazyValue = (operator: unknown, view: View): unknown => new (directOf(operator)!.Lazy!)(view);
