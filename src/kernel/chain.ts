import { requireFunction, requireIterable } from '../support/checks.js';
import { foldOf } from './collector.js';
import { FOLD, type Fold } from './fold.js';
import { STAGE, stagesOf, type Stage } from './stage.js';
import type { Collector, Step } from './types.js';
import { stack } from './view.js';

type AnyStep = Step<never, unknown>;

/**
 * Joins steps into one function, left to right. If all are operators, it carries their stages. If
 * not, it carries a fold: the leading stages, then the first other step, then the rest at the
 * finish.
 */
export function chain<A, B>(
  name: string,
  steps: readonly AnyStep[],
  run: Step<A, B> = inTurn(steps),
): Step<A, B> {
  for (const step of steps) requireFunction(name, step);
  const { stages, rest } = leadingStages(steps);
  return Object.assign(
    run,
    rest.length ? { [FOLD]: stack(stages, foldOfSteps(name, rest)) } : { [STAGE]: stages },
  );
}

/** A step of the library that is made of other steps, and complains under its own name. */
export function composite<A, R>(name: string, ...steps: AnyStep[]): Collector<A, R> {
  const run = inTurn<Iterable<A>, R>(steps);
  return chain(name, steps, source => (requireIterable(name, source), run(source)));
}

/** Splits steps at the first that is no operator. */
function leadingStages(steps: readonly AnyStep[]): { stages: Stage[]; rest: AnyStep[] } {
  const end = steps.findIndex(step => !stagesOf(step));
  const count = end < 0 ? steps.length : end;
  return {
    stages: steps.slice(0, count).flatMap(step => stagesOf(step)!),
    rest: steps.slice(count),
  };
}

/** Splits steps that must end in a collector into their leading stages and the fold of the rest. */
export function plan(
  name: string,
  steps: readonly AnyStep[],
): { stages: Stage[]; fold: Fold<unknown, unknown> } {
  for (const step of steps) requireFunction(name, step);
  const { stages, rest } = leadingStages(steps);
  if (!rest.length) {
    throw TypeError(`${name}: expected the steps to end in a collector, such as toArray()`);
  }
  return { stages, fold: foldOfSteps(name, rest) };
}

function foldOfSteps(
  name: string,
  [collector, ...after]: readonly AnyStep[],
): Fold<unknown, unknown> {
  const fold = foldOf(name, collector as Collector<unknown, unknown>);
  return after.length ? { ...fold, finish: inTurn([fold.finish, ...after]) } : fold;
}

/** A new function that applies the given ones in turn. */
export function inTurn<A, B>(functions: readonly AnyStep[]): Step<A, B> {
  const steps = functions as readonly Step<unknown, unknown>[];
  // The usual case in a predicate, spelt so that V8 can inline it under `compile`.
  const [f, g] = steps;
  if (steps.length === 2) return value => g(f(value)) as B;
  return value => steps.reduce<unknown>((result, step) => step(result), value) as B;
}
