import type { WindowFunction } from '../kernel/logic.js';
import { wired } from '../kernel/wiring.js';
import { unwrapped } from '../support/option.js';
import type { NamedList } from './columns.js';
import { copyOfRow, requireRow, setColumn } from './row.js';

/** Gives the function that adds the values of window functions to a row, given their states. */
export const attached = (
  step: string,
  { names, items: functions }: NamedList<WindowFunction>,
): ((row: unknown, states: readonly unknown[]) => object) =>
  wired(
    (row, states) => {
      requireRow(step, row);
      const result = copyOfRow(row as object);
      for (let i = 0; i < names.length; i++) {
        const { select, valueFor } = functions[i];
        const value = valueFor(states[i], select === undefined ? row : select(row), row);
        setColumn(result, names[i], unwrapped(value));
      }
      return result;
    },
    { kind: 'attached', layout: { step, names }, functions },
  );
