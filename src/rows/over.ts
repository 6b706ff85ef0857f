// The operators that run window functions: one alone gives pairs, and `attach` gives rows.
import { both } from '../build/functions/chain.js';
import { flattenStage } from '../build/stages/flatten.js';
import { flushingStage } from '../build/stages/flushing.js';
import { operatorOf } from '../build/stages/operator.js';
import { statefulStage } from '../build/stages/stateful.js';
import { withIr } from '../kernel/ir.js';
import type { LookAhead, WindowFunction } from '../kernel/logic.js';
import { mapStage, type Stage } from '../kernel/stage.js';
import { closeEach } from '../support/closing.js';
import { identity, ignore } from '../support/functions.js';
import { Queue } from '../support/queue.js';
import type { Operator } from '../types/steps.js';

/** Where a window step carries its function, for `attach`. */
const WINDOW_FUNCTION: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.4:windowFunction');

export const windowFunctionIn = (step: unknown): WindowFunction | undefined =>
  (step as { [WINDOW_FUNCTION]?: WindowFunction })[WINDOW_FUNCTION];

/** The step that pairs each element with its value, and that `attach` takes as a column. */
export function windowStep<S>(name: string, logic: WindowFunction<S>): Operator<unknown, never> {
  const f = logic as WindowFunction;
  const { create, select, valueFor } = f;
  const stages = f.ahead
    ? stagesOver(name, [f], ignore, (value, [state]) => [value, valueFor(state, value, value)])
    : [
        statefulStage(name, {
          create,
          select,
          output: (state, selected, value) => [value, valueFor(state, selected, value)],
          wants: identity,
        }),
      ];
  return Object.assign(operatorOf<unknown, never>(name, ...stages), { [WINDOW_FUNCTION]: f });
}

/** The elements that wait for later ones, and the states of the window functions. */
interface Waiting {
  readonly values: Queue<unknown>;
  readonly states: unknown[];
}

/**
 * The stages that give what `combine` makes of each element and the states of some window functions.
 * An element that has to wait is first shown to `check`.
 */
export function stagesOver(
  name: string,
  functions: readonly WindowFunction[],
  check: (value: unknown) => void,
  combine: (value: unknown, states: readonly unknown[]) => unknown,
): Stage[] {
  const createStates = (): unknown[] => functions.map(({ create }) => create());
  const lookers = functions.flatMap(({ ahead }, at): (LookAhead & { at: number })[] =>
    ahead ? [{ ...ahead, at }] : [],
  );
  if (!lookers.length) {
    const output = withIr((states: unknown[], value: unknown) => combine(value, states), {
      kind: 'zip',
      combine,
      otherOf: identity,
    });
    return [statefulStage(name, { create: createStates, output, wants: identity })];
  }

  const delay = Math.max(...lookers.map(({ count }) => count));
  // It passes on its own state once for each element that is ready. The last stage takes that element
  // out of the state, so no value is worked out before it is asked for.
  const holding = flushingStage<unknown, Waiting[], Waiting>(name, {
    create: () => ({ values: new Queue(), states: createStates() }),
    admit: ({ values, states }, value) => {
      check(value);
      for (let i = 0; i < lookers.length; i++) lookers[i].see(states[lookers[i].at], value);
      values.add(value);
      return values.size > delay;
    },
    output: own => [own],
    flush: own => {
      if (own.values.size) for (const { end, at } of lookers) end?.(own.states[at]);
      return new Array<Waiting>(own.values.size).fill(own);
    },
    release: ({ states }) => closeEach(lookers, ({ release, at }) => release?.(states[at])),
  });
  return [holding, flattenStage(name), mapStage(both(combine, takeOldest, statesOf))];
}

const takeOldest = ({ values }: Waiting): unknown => values.takeOldest();

const statesOf = ({ states }: Waiting): unknown[] => states;
