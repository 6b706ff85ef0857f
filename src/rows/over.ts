// The operators that run window functions: one alone gives pairs, and `attach` gives rows.
import { holdingStages } from '../builders/stages/hold.js';
import { operatorOf } from '../builders/stages/operator.js';
import { statefulStage } from '../builders/stages/stateful.js';
import { withIr } from '../kernel/ir.js';
import type { WindowFunction } from '../kernel/logic.js';
import type { Stage } from '../kernel/stage.js';
import { closeEach } from '../support/closing.js';
import { identity, ignore } from '../support/functions.js';
import type { Operator } from '../types/steps.js';

/** Where a window step carries its function, for `attach`. */
const WINDOW_FUNCTION: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:windowFunction');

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
  const lookers = functions.map(({ ahead }) => ahead);
  if (lookers.every(looker => !looker)) {
    const output = withIr((states: unknown[], value: unknown) => combine(value, states), {
      kind: 'zip',
      combine,
      otherOf: identity,
    });
    return [statefulStage(name, { create: createStates, output, wants: identity })];
  }

  const see = (states: unknown[], value: unknown): void => {
    check(value);
    for (let at = 0; at < lookers.length; at++) {
      const { select, see } = lookers[at] ?? {};
      see?.(states[at], select === undefined ? value : select(value));
    }
  };
  return holdingStages<unknown[]>(name, {
    create: createStates,
    delay: Math.max(...lookers.map(looker => looker?.count ?? 0)),
    see: withIr(see, { kind: 'look', check, lookers }),
    end: states => lookers.forEach((looker, at) => looker?.end?.(states[at])),
    combine,
    release: states => closeEach(lookers.keys(), at => lookers[at]?.release?.(states[at])),
  });
}
