import type { None } from 'fp-ts/lib/Option.js';
import { byKey } from '../src/builders/folds/byKey.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { routed } from '../src/builders/folds/routed.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import type { Fold } from '../src/kernel/fold.js';
import { emptyGroups, forEachEntry, obtain, sizeOf, type Table } from '../src/keys/table.js';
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
import type { Beside, Columns, Flat, Selected, Unwrapped } from '../src/rows/types.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { unwrapped } from '../src/support/option.js';
import type { IsOneName, Missing } from '../src/types/propertyNames.js';
import type { Collector, Step } from '../src/types/steps.js';
import { headingFor, noHeadings, positionAmong, type Headings } from './internal/headings.js';

type NameFor<V> = V extends Missing | None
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
 * A column is named by its value's text, which for a Date is its ISO form. A missing value is the column `null`. A
 * value with no text, such as a record, is a `TypeError`, and so are two unequal values with one text.
 *
 * Without `values`, the columns come in order of first encounter, and over 10,000 of them are a `RangeError`.
 * JavaScript puts names that are whole numbers, such as years, before all others, in rising order.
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
): Collector<A, Flat<Beside<Cells<KeyOf<A, S>, Values, Unwrapped<R>>, Selected<A, K>>>[]>;
export function pivot(
  keys: unknown,
  column: unknown,
  collector: unknown,
  values?: Iterable<unknown>,
): Collector<unknown, AnyRow[]> {
  requireAtMost('pivot', 4, arguments);
  const keyColumns = selectorsByName('pivot', keys);
  const select = selectorOf('pivot', column);
  const [cell] = foldsByColumn('pivot', { 'the cells': collector }).items;
  if (values === undefined) return collectorOf('pivot', byEveryValue(keyColumns, select, cell));
  if (!Array.isArray(values)) fail('pivot', 'an array of values', values);
  return collectorOf('pivot', byListedValue(keyColumns, select, cell, values));
}

type Selectors = NamedList<Step<unknown, unknown>>;

/** Gives the function that makes a row with a key, and nothing in its cells. */
function blankRows(keys: Selectors, names: readonly string[]): (key: unknown) => AnyRow {
  requireDistinct('pivot', [...keys.names, ...names]);
  return keyedRows(keys.names, [...keys.names, ...names]);
}

function byListedValue(
  keys: Selectors,
  select: Step<unknown, unknown>,
  cell: Fold,
  values: unknown[],
): Fold<unknown, AnyRow[], Table<unknown>> {
  const headings = noHeadings();
  const names = values.map(value => headingFor(headings, value).name);
  const blankFor = blankRows(keys, names);
  const cells = routed(
    { select, positionOf: value => positionAmong(headings, value) },
    names.map(() => cell),
    identity,
  ) as Fold<unknown, unknown[]>;
  const rowsOf = (groups: Table<unknown>, resultOf: Step<unknown, unknown>): AnyRow[] => {
    const rows: AnyRow[] = [];
    forEachEntry(groups, (state, key) => {
      const row = blankFor(key);
      (resultOf(state) as unknown[]).forEach((result, at) => (row[names[at]] = unwrapped(result)));
      rows.push(row);
    });
    return rows;
  };
  return byKey(keyOfColumns('pivot', keys.items), cells, rowsOf, () => emptyGroups('pivot'));
}

interface Cellwise extends Table<unknown> {
  readonly headings: Headings;
}

/** It groups by the key and the value together, which keeps the order in which both were first met. */
function byEveryValue(
  keys: Selectors,
  select: Step<unknown, unknown>,
  cell: Fold,
): Fold<unknown, AnyRow[], Table<unknown>> {
  const width = keys.names.length;
  const valueIn = (both: unknown): unknown => (width ? (both as unknown[])[width] : both);
  const stateOf: typeof obtain = (groups, both, create) => {
    const size = sizeOf(groups);
    const state = obtain(groups, both, create);
    if (sizeOf(groups) > size) {
      headingFor((groups as Table<unknown> as Cellwise).headings, valueIn(both));
    }
    return state;
  };
  const rowsOf = (groups: Table<unknown>, resultOf: Step<unknown, unknown>): AnyRow[] => {
    const { headings } = groups as Cellwise;
    const rows = emptyGroups<unknown[]>('pivot');
    forEachEntry(groups, (state, both) => {
      const key = width ? (both as unknown[]).slice(0, -1) : [];
      obtain(rows, width === 1 ? key[0] : key, () => [])[positionAmong(headings, valueIn(both))] =
        state;
    });
    const names = [...headings.byName.keys()];
    const blankFor = blankRows(keys, names);
    const result: AnyRow[] = [];
    forEachEntry(rows, (states, key) => {
      const row = blankFor(key);
      names.forEach((name, at) => (row[name] = unwrapped(resultOf(states[at] ?? cell.create()))));
      result.push(row);
    });
    return result;
  };
  const create = (): Cellwise => Object.assign(emptyGroups('pivot'), { headings: noHeadings() });
  return byKey(keyOfColumns('pivot', [...keys.items, select]), cell, rowsOf, create, stateOf);
}
