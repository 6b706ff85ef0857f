import { chain } from '../builders/functions/chain.js';
import { innerView } from '../builders/stages/flatten.js';
import { ARRAY_FOLD } from '../kernel/arrayFold.js';
import { END, ended, resultOf } from '../kernel/end.js';
import type { Fold } from '../kernel/fold.js';
import { Lazy } from '../kernel/lazy.js';
import { fuseLast, Outlet } from '../kernel/outlet.js';
import { outlivesRun, stagesOf, type Stage } from '../kernel/stage.js';
import { staged, viewIn, type View } from '../kernel/view.js';
import { fail, requireFunction } from '../support/checks.js';
import { CleanUps } from '../support/cleanUps.js';
import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import type { Operator, Step } from '../types/steps.js';
import { asyncLazy, asyncViewIn } from './internal/asyncLazy.js';
import { flattening } from './internal/flattening.js';
import { asAsyncOperator, asyncOperator } from './internal/run.js';
import type { AsyncOperator, AsyncSource } from './types.js';

/**
 * Runs sync operators over an async source, lazily.
 *
 * @remarks
 * It takes every operator but `cache`, and any `flow` of them, but no plain function: write your own
 * with `gather`. Types are inferred for up to 20 operators.
 *
 * @param ab - The first operator. Any number may follow.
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
  const steps = operators as Operator<unknown, unknown>[];
  const stages = steps.flatMap(operator => {
    requireFunction('through', operator);
    const expected =
      'operators other than cache (make your own with gather, and collect with collectAsync)';
    const own = stagesOf(operator);
    return own && !own.some(outlivesRun) ? own : fail('through', expected, operator);
  });
  const segments = chain<AsyncSource<unknown>, AsyncIterable<unknown>>(
    'through',
    segmentsOf(stages),
  );
  return asAsyncOperator(source => {
    const { start } = asyncViewIn(segments(source))!;
    // The operators are given a stand-in that is never read, so that their views name them.
    const standIn: Iterable<unknown> = new Lazy({ name: 'through', input: viewIn(source) });
    const named = viewIn(steps.reduce((input, step) => step(input), standIn))!;
    return asyncLazy({ input: named, start });
  });
}

/** As in a sync loop, stages run together up to one with an iterator, and the next ones pull from it. */
export function segmentsOf(stages: readonly Stage[]): AsyncOperator<unknown, unknown>[] {
  const segments: AsyncOperator<unknown, unknown>[] = [];
  let view = staged({}, stages);
  let consumer: Fold = ARRAY_FOLD as Fold;
  do {
    const { stage } = view;
    if (stage?.trait?.kind === 'flattens') {
      segments.push(flattenSegment(stage.trait.name));
      [view, consumer] = [view.input!, stage.wrap!(consumer)];
    } else {
      const wanted = consumer.wants;
      segments.push(segment(view, wanted));
      ({ input: view, fold: consumer } = fuseLast(view, wanted, []));
    }
  } while (view.stage);
  return segments.reverse();
}

function flattenSegment(name: string): AsyncOperator<unknown, unknown> {
  return flattening(name, inner => new Lazy(innerView(name, inner as Iterable<unknown>)));
}

function segment(view: View, wanted: number): AsyncOperator<unknown, unknown> {
  return asyncOperator('through', (source, run) => {
    const outlet = new Outlet(view, wanted);
    const cleanUps = new CleanUps();
    const release = (): Promise<void> | undefined => {
      cleanUps.during(() => outlet.close());
      return cleanUps.settled();
    };
    // As in a sync run, what the stages hold is released once their source has closed.
    run.onClose(() =>
      source.close().then(release, error => rethrow(error, () => release()?.catch(ignore))),
    );
    return async () => {
      while (outlet.isHungry) {
        if (outlet.isStopped) await source.close();
        const step = outlet.isStopped ? ended() : await source.next();
        if (run.isClosed) return ended();
        cleanUps.during(() => outlet.feed(step.done ? END : step.value));
      }
      return resultOf(outlet.take());
    };
  });
}
