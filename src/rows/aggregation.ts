import { sideBySide } from '../builders/folds/sideBySide.js';
import { withFinish, type Fold } from '../kernel/fold.js';
import { identity } from '../support/functions.js';
import { unwrapped } from '../support/option.js';
import type { Step } from '../types/steps.js';
import {
  foldsByColumn,
  keyedRows,
  keyOfColumns,
  requireDistinct,
  selectorsByName,
} from './columns.js';
import type { AnyRow } from './row.js';

/** What the steps share that give a row for each group. */
export interface Aggregation {
  readonly hasKeys: boolean;
  readonly keyOf: Step<unknown, unknown>;
  /** The fold of one group. It leaves its state for `rowOf` to finish, which spares an array for each group. */
  readonly group: Fold;
  /** The row for a key, and a state of `group`. */
  readonly rowOf: (key: unknown, state: unknown) => AnyRow;
}

export function aggregationOf(step: string, columns: unknown, collectors: unknown): Aggregation {
  const keys = selectorsByName(step, columns);
  const results = foldsByColumn(step, collectors);
  const names = [...keys.names, ...results.names];
  requireDistinct(step, names);
  const keyedRow = keyedRows(keys.names, names);
  return {
    hasKeys: keys.names.length > 0,
    keyOf: keyOfColumns(step, keys.items),
    group: withFinish(sideBySide(results.items, identity), identity) as Fold,
    rowOf: (key, states) => {
      const row = keyedRow(key);
      for (let i = 0; i < results.items.length; i++) {
        row[results.names[i]] = unwrapped(results.items[i].finish((states as unknown[])[i]));
      }
      return row;
    },
  };
}
