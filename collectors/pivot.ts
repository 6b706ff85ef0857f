import { byKey } from '../src/build/folds/byKey.js';
import { collectorOf } from '../src/build/folds/collector.js';
import { routed } from '../src/build/folds/routed.js';
import { andThen } from '../src/build/functions/chain.js';
import { selectorOf } from '../src/build/functions/selectors.js';
import type { Fold } from '../src/kernel/fold.js';
import { isMissing } from '../src/keys/kinds.js';
import { emptyGroups, forEachEntry, obtain, type Table } from '../src/keys/table.js';
import {
  foldsByColumn,
  keyedRows,
  keyOfColumns,
  requireDistinct,
  selectorsByName,
  type NamedList,
} from '../src/rows/columns.js';
import type { KeyOf } from '../src/rows/joinKeys.js';
import type { AnyRow } from '../src/rows/row.js';
import type { Columns, Flat, Selected, Unwrapped } from '../src/rows/types.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { unwrapped } from '../src/support/option.js';
import type { IsOneName, Missing } from '../src/types/propertyNames.js';
import type { Collector, Step } from '../src/types/steps.js';

type NameFor<V> = V extends Missing
  ? 'null'
  : V extends string | number | bigint | boolean
    ? `${V}`
    : string;

/** A column for each of some `Values`, if the compiler knows them. Otherwise, any that a `V` could name. */
type Cells<V, Values, Cell> = Values extends readonly [infer First, ...infer Others]
  ? (NameFor<First> extends infer Name extends string ? NamedCell<Name, Cell> : never) &
      Cells<V, Others, Cell>
  : Values extends readonly []
    ? unknown
    : Partial<Record<NameFor<Values extends readonly (infer Listed)[] ? Listed : V>, Cell>>;

type NamedCell<Name extends string, Cell> =
  IsOneName<Name> extends true ? Record<Name, Cell> : Partial<Record<Name, Cell>>;

/**
 * SQL's PIVOT, or a crosstab: an array with a row for each key, and a column for each value of `column`.
 * A cell holds the result of the collector for the rows that have its key and its value.
 *
 * @remarks
 * Every row has every column. An empty cell holds the collector's result for no rows, such as 0 for
 * `summing`, or `undefined` for `averaging`. Rows are grouped as in `aggregateBy`.
 *
 * A column is named as `String` gives its value, and a missing value is the column `null`. Without
 * `values`, the columns come in order of first encounter, and over 10,000 of them are a `RangeError`.
 *
 * @param keys - What to group by: a name, an array of names, or a record from new names to names or
 * functions.
 * @param column - The value that says which column a row counts in: a property name or a function.
 * @param collector - The collector for each cell.
 * @param values - The values to make columns for, in order. The rows' type then has those columns.
 *
 * @example
 * ```ts
 * const sales = [{ shop: 'a', q: 'Q2', n: 4 }, { shop: 'b', q: 'Q1', n: 1 }, { shop: 'a', q: 'Q2', n: 2 }];
 * pipe(sales, pivot('shop', 'q', summing('n'), ['Q1', 'Q2']));
 * // => [{ shop: 'a', Q1: 0, Q2: 6 }, { shop: 'b', Q1: 1, Q2: 0 }]
 * ```
 *
 * @buffers @merges @public
 */
export function pivot<
  A,
  const K extends Columns<A>,
  S extends keyof A | ((row: A) => unknown),
  R,
  const Values extends readonly KeyOf<A, S>[] | undefined = undefined,
>(
  keys: K,
  column: S,
  collector: Collector<NoInfer<A>, R>,
  values?: Values,
): Collector<A, Flat<Selected<A, K> & Cells<KeyOf<A, S>, Values, Unwrapped<R>>>[]>;
export function pivot(
  keys: unknown,
  column: unknown,
  collector: unknown,
  values?: Iterable<unknown>,
): Collector<unknown, AnyRow[]> {
  requireAtMost('pivot', 4, arguments);
  const keyColumns = selectorsByName('pivot', keys);
  const nameOf = andThen(selectorOf('pivot', column), nameFor);
  const [cell] = foldsByColumn('pivot', { 'the cells': collector }).items;
  if (values === undefined) return collectorOf('pivot', byEveryValue(keyColumns, nameOf, cell));
  if (!Array.isArray(values)) fail('pivot', 'an array of values', values);
  return collectorOf('pivot', byListedValue(keyColumns, nameOf, cell, values.map(nameFor)));
}

type Selectors = NamedList<Step<unknown, unknown>>;
type Pivoting = Fold<unknown, AnyRow[], Table<unknown>>;

const MAX_COLUMNS = 10_000;

const nameFor = (value: unknown): string =>
  typeof value === 'string' ? value : isMissing(value) ? 'null' : String(value);

/** Gives the function that makes a row with a key, and nothing in its cells. */
function blankRows(keys: Selectors, names: readonly string[]): (key: unknown) => AnyRow {
  if (names.length > MAX_COLUMNS) {
    fail('pivot', `at most ${MAX_COLUMNS} values in the column`, names.length, RangeError);
  }
  requireDistinct('pivot', [...keys.names, ...names]);
  return keyedRows(keys.names, [...keys.names, ...names]);
}

function byListedValue(
  keys: Selectors,
  select: Step<unknown, string>,
  cell: Fold,
  names: string[],
): Pivoting {
  const blankFor = blankRows(keys, names);
  const positions = new Map<unknown, number>(names.map((name, at) => [name, at]));
  const cells = routed(
    { select, positionOf: name => positions.get(name) ?? -1 },
    names.map(() => cell),
    identity,
  ) as Fold<unknown, unknown[]>;
  const rowsOf = (groups: Table<unknown>): AnyRow[] => {
    const rows: AnyRow[] = [];
    forEachEntry(groups, (state, key) => {
      const row = blankFor(key);
      cells.finish(state).forEach((result, at) => (row[names[at]] = unwrapped(result)));
      rows.push(row);
    });
    return rows;
  };
  return byKey(keyOfColumns('pivot', keys.items), cells, rowsOf, () => emptyGroups('pivot'));
}

/** It groups by the key and the name together, which keeps the order in which both were first met. */
function byEveryValue(keys: Selectors, nameOf: Step<unknown, string>, cell: Fold): Pivoting {
  const width = keys.names.length;
  const rowsOf = (groups: Table<unknown>): AnyRow[] => {
    const names = new Set<string>();
    const rows = emptyGroups<Map<string, unknown>>('pivot');
    forEachEntry(groups, (state, both) => {
      const [key, name] = width
        ? [(both as unknown[]).slice(0, -1), (both as string[])[width]]
        : [[], both as string];
      names.add(name);
      obtain(rows, width === 1 ? key[0] : key, () => new Map()).set(name, state);
    });
    const blankFor = blankRows(keys, [...names]);
    const result: AnyRow[] = [];
    forEachEntry(rows, (states, key) => {
      const row = blankFor(key);
      for (const name of names) {
        row[name] = unwrapped(cell.finish(states.get(name) ?? cell.create()));
      }
      result.push(row);
    });
    return result;
  };
  return byKey(keyOfColumns('pivot', [...keys.items, nameOf]), cell, rowsOf, () =>
    emptyGroups('pivot'),
  );
}
