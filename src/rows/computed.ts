import { withIr, type Layout } from '../kernel/ir.js';
import type { Step } from '../types/steps.js';
import { valuesFor } from './columns.js';
import { builderFor } from './layout.js';

/** Gives the function that makes a new row, with a column for what each selector gives for the old one. */
export function computed(
  layout: Layout,
  selectors: readonly Step<unknown, unknown>[],
): Step<unknown, object> {
  const build = builderFor(layout);
  return withIr(
    row => {
      layout.check(row);
      return build(row, valuesFor(selectors, row));
    },
    { kind: 'computed', layout, selectors },
  );
}
