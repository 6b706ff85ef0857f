import { withIr } from '../kernel/ir.js';
import type { WindowFunction } from '../kernel/logic.js';
import { unwrapped } from '../support/option.js';
import type { NamedList } from './columns.js';
import { copierFor, setColumn } from './row.js';

/** Gives the function that adds the values of window functions to a row, given their states. */
export function attached(
  step: string,
  { names, items: functions }: NamedList<WindowFunction>,
): (row: unknown, states: readonly unknown[]) => object {
  const copy = copierFor(step, names);
  return withIr(
    (row, states) => {
      const result = copy(row);
      for (let i = 0; i < names.length; i++) {
        const { select, valueFor } = functions[i];
        const value = valueFor(states[i], select === undefined ? row : select(row), row);
        setColumn(result, names[i], unwrapped(value));
      }
      return result;
    },
    { kind: 'attached', layout: { step, names }, functions },
  );
}
