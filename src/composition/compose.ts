import { flowOf } from '../builders/flow.js';
import type { Step } from '../types/steps.js';

/**
 * Joins functions right to left: `compose(g, f)` is `flow(f, g)`. With a predicate first, it tests
 * a derived value.
 *
 * @remarks
 * Types are inferred for up to 8 functions. TypeScript infers arguments left to right, so only the
 * last can be a lambda with no annotation; `where` and `flow` have no such limit.
 *
 * @param bc - The function to apply second.
 * @param ab - The function to apply first.
 *
 * @example
 * ```ts
 * pipe(['ant', 'zebra'], filter(compose(gt(3), word => word.length)), toArray()); // => ['zebra']
 * ```
 *
 * @public
 */
export function compose<A, B, C>(bc: Step<B, C>, ab: Step<A, B>): (value: A) => C;
export function compose<A, B, C, D>(
  cd: Step<C, D>, bc: Step<B, C>, ab: Step<A, B>,
): (value: A) => D;
export function compose<A, B, C, D, E>(
  de: Step<D, E>, cd: Step<C, D>, bc: Step<B, C>, ab: Step<A, B>,
): (value: A) => E;
export function compose<A, B, C, D, E, F>(
  ef: Step<E, F>, de: Step<D, E>, cd: Step<C, D>, bc: Step<B, C>, ab: Step<A, B>,
): (value: A) => F;
export function compose<A, B, C, D, E, F, G>(
  fg: Step<F, G>, ef: Step<E, F>, de: Step<D, E>, cd: Step<C, D>, bc: Step<B, C>, ab: Step<A, B>,
): (value: A) => G;
export function compose<A, B, C, D, E, F, G, H>(
  gh: Step<G, H>, fg: Step<F, G>, ef: Step<E, F>, de: Step<D, E>, cd: Step<C, D>, bc: Step<B, C>,
  ab: Step<A, B>,
): (value: A) => H;
export function compose<A, B, C, D, E, F, G, H, I>(
  hi: Step<H, I>, gh: Step<G, H>, fg: Step<F, G>, ef: Step<E, F>, de: Step<D, E>, cd: Step<C, D>,
  bc: Step<B, C>, ab: Step<A, B>,
): (value: A) => I;
export function compose(...steps: Step<never, unknown>[]): Step<never, unknown> {
  return flowOf('compose', steps.reverse());
}
