import { END } from '../kernel/end.js';
import { withIr } from '../kernel/ir.js';
import type { Step } from '../types/steps.js';
import type { NamedList } from './columns.js';
import { copierFor, setColumn } from './row.js';

/** Gives the function that adds columns of a match to a row. With `END` for the match, all are `undefined`. */
export function joined(
  step: string,
  { names, items: selectors }: NamedList<Step<unknown, unknown>>,
): (row: unknown, match: unknown) => object {
  const copy = copierFor(step, names);
  return withIr(
    (row, match) => {
      const result = copy(row);
      for (let i = 0; i < names.length; i++) {
        const select = selectors[i];
        setColumn(result, names[i], match === END ? undefined : select(match));
      }
      return result;
    },
    { kind: 'joined', layout: { step, names }, selectors },
  );
}
