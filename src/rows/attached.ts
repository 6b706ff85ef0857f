import { withIr, type Layout } from '../kernel/ir.js';
import type { WindowFunction } from '../kernel/logic.js';
import { unwrapped } from '../support/option.js';
import { builderFor } from './layout.js';

/** Gives the function that adds the values of window functions to a row, given their states. */
export function attached(
  layout: Layout,
  functions: readonly WindowFunction[],
): (row: unknown, states: readonly unknown[]) => object {
  const build = builderFor(layout);
  return withIr(
    (row, states) => {
      layout.check(row);
      const values = new Array<unknown>(functions.length);
      for (let i = 0; i < functions.length; i++) {
        const { select, valueFor } = functions[i];
        values[i] = unwrapped(valueFor(states[i], select === undefined ? row : select(row), row));
      }
      return build(row, values);
    },
    { kind: 'attached', layout, functions },
  );
}
