import { inTurn } from '../kernel/chain.js';
import { DONE } from '../kernel/cursor.js';
import { Outlet } from '../kernel/outlet.js';
import { requireInner } from '../kernel/source.js';
import { stagesOf, type Stage } from '../kernel/stage.js';
import type { Operator, Step } from '../kernel/types.js';
import { fail, requireFunction } from '../support/checks.js';
import { flattening } from './flatMapAsync.js';
import { asyncOperator } from './run.js';
import type { AsyncOperator } from './types.js';

/**
 * Runs sync operators over an async source, lazily.
 *
 * @remarks
 * It takes every operator but `cache`, and any `flow` of them, but no plain function: write your
 * own with `gather`. Types follow 20 operators.
 *
 * @example
 * ```ts
 * const evens = pipe(ReadableStream.from([1, 2, 3, 4]), through(filter(n => n % 2 === 0)));
 * await pipe(evens, collectAsync(toArray())); // => [2, 4]
 * ```
 *
 * @public
 */
// prettier-ignore
export function through<
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M,
  O = N, P = O, Q = P, R = Q, S = R, T = S, U = T,
>(
  ab?: Operator<A, B>, bc?: Operator<B, C>, cd?: Operator<C, D>, de?: Operator<D, E>,
  ef?: Operator<E, F>, fg?: Operator<F, G>, gh?: Operator<G, H>, hi?: Operator<H, I>,
  ij?: Operator<I, J>, jk?: Operator<J, K>, kl?: Operator<K, L>, lm?: Operator<L, M>,
  mn?: Operator<M, N>, no?: Operator<N, O>, op?: Operator<O, P>, pq?: Operator<P, Q>,
  qr?: Operator<Q, R>, rs?: Operator<R, S>, st?: Operator<S, T>, tu?: Operator<T, U>,
): AsyncOperator<A, NoInfer<U>>;
export function through(
  ...operators: (Step<never, unknown> | undefined)[]
): AsyncOperator<unknown, unknown> {
  const stages = operators.flatMap(operator => {
    requireFunction('through', operator);
    return (
      stagesOf(operator) ??
      fail(
        'through',
        'operators other than cache (make your own with gather, and collect with collectAsync)',
        operator,
      )
    );
  });

  // As in a sync loop, stages run together up to one that bursts, and the next ones pull from it.
  const segments: AsyncOperator<unknown, unknown>[] = [];
  let together: Stage[] = [];
  for (const stage of stages) {
    if (!stage.spreads) together.push(stage);
    if (!stage.bursts) continue;
    if (together.length) segments.push(segment(together));
    if (stage.spreads) segments.push(spread(stage.spreads));
    together = [];
  }
  if (together.length || !segments.length) segments.push(segment(together));
  return inTurn(segments);
}

function spread(name: string): AsyncOperator<unknown, unknown> {
  return flattening(name, inner => (requireInner(name, inner), inner as Iterable<unknown>));
}

function segment(stages: readonly Stage[]): AsyncOperator<unknown, unknown> {
  return asyncOperator('through', (source, run) => {
    const outlet = new Outlet(stages);
    run.onClose(() => outlet.close());
    return async () => {
      while (outlet.isHungry) {
        const step = outlet.isStopped ? DONE : await source.next();
        if (run.isClosed) return DONE;
        outlet.feed(step);
        if (outlet.isStopped) await source.close();
      }
      return outlet.take();
    };
  });
}
