import { flowOf } from '../builders/flow.js';
import type { Next, Spread } from '../types/inference.js';
import type { Operator, Step } from '../types/steps.js';

/** Stands for a first step in TypeScript's first pass, which leaves it out, and must succeed. */
type Passing = <A>(source: Iterable<A>) => Iterable<A>;

/**
 * Joins steps into a reusable one, left to right. Operators give an operator; operators and then a
 * collector give a collector, which can be the downstream of another.
 *
 * @remarks
 * Types are inferred for up to 20 steps. It also takes a spread list of steps that keep the type.
 * `flow()` is the identity.
 *
 * @param ab - The first step. Each later one takes the result of the one before.
 *
 * @example
 * ```ts
 * const sumOfOdd = flow(filter((n: number) => n % 2 === 1), summing());
 * sumOfOdd([1, 2, 3]); // => 4
 * pipe([1, 2, 3, 11], groupingBy(n => n < 10, sumOfOdd)); // => new Map([[true, 4], [false, 11]])
 * ```
 *
 * @public
 */
export function flow(): <A>(value: A) => A;
export function flow<A, B>(ab: Step<A, B>): (value: A) => B;
export function flow<A, B = never, C = never>(ab: Step<A, B>, bc: Next<B, C>): (value: A) => C;
export function flow<A, B = never, C = never, D = never>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>,
): (value: A) => D;
export function flow<A, B = never, C = never, D = never, E = never>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>,
): (value: A) => E;
export function flow<A, B = never, C = never, D = never, E = never, F = never>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>,
): (value: A) => F;
export function flow<A, B = never, C = never, D = never, E = never, F = never, G = never>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
): (value: A) => G;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>,
): (value: A) => H;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>,
): (value: A) => I;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>,
): (value: A) => J;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>,
): (value: A) => K;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>,
): (value: A) => L;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
): (value: A) => M;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>,
): (value: A) => N;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>,
): (value: A) => O;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>,
): (value: A) => P;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>,
): (value: A) => Q;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>,
): (value: A) => R;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>, rs: Next<R, S>,
): (value: A) => S;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never, T = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>, rs: Next<R, S>,
  st: Next<S, T>,
): (value: A) => T;
export function flow<
  A, B = never, C = never, D = never, E = never, F = never, G = never, H = never, I = never,
  J = never, K = never, L = never, M = never, N = never, O = never, P = never, Q = never, R = never,
  S = never, T = never, U = never,
>(
  ab: Step<A, B>, bc: Next<B, C>, cd: Next<C, D>, de: Next<D, E>, ef: Next<E, F>, fg: Next<F, G>,
  gh: Next<G, H>, hi: Next<H, I>, ij: Next<I, J>, jk: Next<J, K>, kl: Next<K, L>, lm: Next<L, M>,
  mn: Next<M, N>, no: Next<N, O>, op: Next<O, P>, pq: Next<P, Q>, qr: Next<Q, R>, rs: Next<R, S>,
  st: Next<S, T>, tu: Next<T, U>,
): (value: A) => U;
// A first step that takes any elements with some property learns them from the second.
// prettier-ignore
export function flow<A, C = never, D = C, E = D, F = E, G = F, H = G, I = H, First = Passing>(
  ab: First, bc: Step<Iterable<A>, C>, cd?: Next<C, D>, de?: Next<D, E>,
  ef?: Next<E, F>, fg?: Next<F, G>, gh?: Next<G, H>, hi?: Next<H, I>,
  ...none: First extends Operator<never, never> & Operator<A, A> ? [] : [never]
): (value: Iterable<A>) => NoInfer<I>;
export function flow<Steps extends Step<never, unknown>[]>(
  ...steps: Spread<Steps, Parameters<Steps[number]>[0]>
): Steps[number];
export function flow(...steps: Step<never, unknown>[]): Step<never, unknown> {
  return flowOf('flow', steps);
}
