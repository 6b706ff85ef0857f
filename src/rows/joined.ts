import { END } from '../kernel/end.js';
import { withIr } from '../kernel/ir.js';
import type { Step } from '../types/steps.js';
import { type NamedList, valuesFor } from './columns.js';
import { builderFor, copying } from './layout.js';

const NO_VALUES: readonly unknown[] = [];

/** Gives the function that adds columns of a match to a row. With `END` for the match, all are `undefined`. */
export function joined(
  step: string,
  { names, items: selectors }: NamedList<Step<unknown, unknown>>,
): (row: unknown, match: unknown) => object {
  const layout = copying(step, names, 'add');
  const build = builderFor(layout);
  return withIr(
    (row, match) => {
      layout.check(row);
      return build(row, match === END ? NO_VALUES : valuesFor(selectors, match));
    },
    { kind: 'joined', layout, selectors },
  );
}
