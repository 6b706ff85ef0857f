import { stepsIn } from '../builders/flow.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { mapStage, stagesOf, stepAt } from '../kernel/stage.js';
import { nameOfStep } from '../kernel/stepNames.js';
import { VIEW, viewAfter } from '../kernel/view.js';
import { requireFunction } from '../support/checks.js';
import type { Next } from '../types/inference.js';
import type { Step } from '../types/steps.js';

/**
 * A row of `explain`: how many elements a step has read, and for an operator, how many it has passed on.
 *
 * @public
 */
export interface StepCount {
  name: string;
  read: number;
  passed?: number;
}

/**
 * Runs a pipeline as `pipe` does, and also counts what each step read and passed on. It answers the
 * question of which step lost the rows.
 *
 * @remarks
 * It reads just what `pipe` would. `steps` has a row for each operator and collector, ready for
 * `console.table`. The steps of a `flow` get a row each, but a downstream gets none. The last step
 * must be a collector. Types are inferred for up to 20 steps.
 *
 * @param source - Any iterable.
 * @param ab - The first step. Each later one takes the result of the one before.
 *
 * @example
 * ```ts
 * const { result, steps } = explain([1, 2, 3, 4], filter(gt(1)), take(2), toArray());
 * result; // => [2, 3]
 * steps[0]; // => { name: 'filter', read: 3, passed: 2 }
 * steps[2]; // => { name: 'toArray', read: 2 }
 * ```
 *
 * @public
 */
// prettier-ignore
export function explain<
  A, B = never, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M,
  O = N, P = O, Q = P, R = Q, S = R, T = S, U = T,
>(
  source: A, ab: Next<A, B>,
  bc?: Next<B, C>, cd?: Next<C, D>, de?: Next<D, E>, ef?: Next<E, F>,
  fg?: Next<F, G>, gh?: Next<G, H>, hi?: Next<H, I>, ij?: Next<I, J>,
  jk?: Next<J, K>, kl?: Next<K, L>, lm?: Next<L, M>, mn?: Next<M, N>,
  no?: Next<N, O>, op?: Next<O, P>, pq?: Next<P, Q>, qr?: Next<Q, R>,
  rs?: Next<R, S>, st?: Next<S, T>, tu?: Next<T, U>,
): { result: NoInfer<U>; steps: StepCount[] };
export function explain(
  value: unknown,
  ...given: unknown[]
): { result: unknown; steps: StepCount[] } {
  for (const step of given) requireFunction('explain', step);
  const steps = (given as Step<unknown, unknown>[]).flatMap(stepsIn);
  if (!steps.length || stagesOf(steps.at(-1))) refuse();
  const rows: StepCount[] = [];
  for (const step of steps.map((_, at) => stepAt(steps, at))) {
    const name = nameOfStep(step);
    // A plain function must get what `pipe` would give it, and only a lazy value can be counted unseen.
    if (name === undefined && !isLazy(value)) {
      value = step(value);
      continue;
    }
    const row: StepCount = { name: name ?? (step.name || 'a function'), read: 0 };
    rows.push(row);
    value = step(counted(row.name, value, () => row.read++));
    if (name === undefined ? isLazy(value) || isIterator(value) : stagesOf(step)) {
      row.passed = 0;
      value = counted(row.name, value, () => row.passed!++);
    }
  }
  if (rows.at(-1)?.passed !== undefined) refuse();
  return { result: value, steps: rows };
}

function refuse(): never {
  throw TypeError('explain: expected the steps to end in a collector, such as toArray()');
}

const isLazy = (value: unknown): boolean =>
  Symbol.iterator in Object(value) && VIEW in Object(value);

const isIterator = (value: unknown): boolean =>
  Symbol.iterator in Object(value) && 'next' in Object(value);

const counted = (name: string, source: unknown, count: () => void): Iterable<unknown> =>
  new Lazy(
    viewAfter(
      viewOf(name, source as Iterable<unknown>),
      mapStage(element => (count(), element)),
    ),
  );
