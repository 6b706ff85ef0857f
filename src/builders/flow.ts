import { withFinish, type Fold } from '../kernel/fold.js';
import { FOLD } from '../kernel/foldMarks.js';
import { stack } from '../kernel/fuse.js';
import { irOf } from '../kernel/ir.js';
import { outlivesRun, STAGES, stagesOf, STAND_IN, stepAt, type Stage } from '../kernel/stage.js';
import { named, nameOfStep } from '../kernel/stepNames.js';
import { append } from '../support/arrays.js';
import { requireFunction, requireIterable } from '../support/checks.js';
import type { Collector, Operator, Step } from '../types/steps.js';
import { foldOf } from './folds/collector.js';
import { chain } from './functions/chain.js';

type AnyStep = Step<never, unknown>;

/**
 * Chains steps, so that a loop which is not theirs can drive them too. If all are operators, the
 * result carries their stages, and if not, their fold.
 */
export function flowOf<A, B>(name: string, steps: readonly AnyStep[]): Step<A, B> {
  for (const step of steps) requireFunction(name, step);
  const inTurn = steps.map((_, at) => stepAt(steps, at));
  const flow = chain<A, B>(name, inTurn);
  if (!steps.every(stagesOf)) return Object.assign(flow, { [FOLD]: foldOfSteps(name, steps) });
  return Object.assign(flow, { [STAGES]: stagesOfAll(steps), [STAND_IN]: standInAmong(steps) });
}

/** The stages of the leading operators, on the first other step, with the rest at its finish. */
export function foldOfSteps(name: string, steps: readonly AnyStep[]): Fold {
  for (const step of steps) requireFunction(name, step);
  let end = steps.findIndex(step => !stagesOf(step));
  // With no collector after it, what outlives the run is the result.
  if (end < 0) end = steps.findIndex(step => stagesOf(step)!.some(outlivesRun));
  if (end < 0) {
    throw TypeError(`${name}: expected the steps to end in a collector, such as toArray()`);
  }
  const fold = foldOf(name, steps[end] as Collector<unknown, unknown>);
  const after = steps.slice(end + 1);
  return stack(
    stagesOfAll(steps.slice(0, end)),
    after.length ? withFinish(fold, chain(name, [fold.finish, ...after])) : fold,
  );
}

const standInAmong = (steps: readonly AnyStep[]): unknown =>
  steps.map(step => (step as { [STAND_IN]?: unknown })[STAND_IN]).find(Boolean);

const stagesOfAll = (operators: readonly AnyStep[]): Stage[] =>
  operators.reduce<Stage[]>((all, operator) => append(all, stagesOf(operator)!), []);

/** An operator with no stage, which checks its source and hands it on. */
export function passThrough<A>(name: string): Operator<A, A> {
  const operator = (source: Iterable<A>): Iterable<A> => {
    requireIterable(name, source);
    return source;
  };
  operator[STAGES] = [] as Stage[];
  return named(name, operator);
}

/** A collector of the library's that is a flow of other steps, and complains under its own name. */
export const flowCollector = <A, R>(name: string, ...steps: AnyStep[]): Collector<A, R> =>
  named(name, flowOf<Iterable<A>, R>(name, [passThrough(name), ...steps]));

/** A step, or those of a `flow`. */
export function stepsIn<S extends AnyStep>(step: S): S[] {
  const ir = irOf(Object(step));
  const isFlow = ir?.kind === 'chain' && nameOfStep(step) === undefined;
  return isFlow ? (ir.steps as S[]).flatMap(stepsIn) : [step];
}
