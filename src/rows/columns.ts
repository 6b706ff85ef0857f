import { foldOf } from '../builders/folds/collector.js';
import { andThen } from '../builders/functions/chain.js';
import { asKey, handlingOf, requireName, selectorOf } from '../builders/functions/selectors.js';
import type { Fold } from '../kernel/fold.js';
import { irOf, withIr } from '../kernel/ir.js';
import { stagesOf } from '../kernel/stage.js';
import { shownKey } from '../keys/identity.js';
import { isDate } from '../keys/kinds.js';
import { copyOfKey, keyAsMet } from '../keys/snapshot.js';
import { fail, isPropertyKey, requireFunction, show } from '../support/checks.js';
import { isObject } from '../support/plainData.js';
import type { Collector, Step } from '../types/steps.js';
import { blankRow, requireRow, type AnyRow } from './row.js';

/** Some columns: their names, and at the same positions what gives their values. */
export interface NamedList<T> {
  readonly names: readonly PropertyKey[];
  readonly items: readonly T[];
}

/** Reads the columns that a user gives: a name, an array of names, or a record of names and functions. */
export function selectorsByName(step: string, columns: unknown): NamedList<Step<unknown, unknown>> {
  if (!isPropertyKey(columns) && !Array.isArray(columns)) {
    const expected = 'a column name, an array of names, or a record such as { name: row => … }';
    return byName(step, expected, columns, selector => selectorOf(step, selector));
  }
  const names = Array.from(isPropertyKey(columns) ? [columns] : columns, name =>
    requireColumnName(step, name),
  );
  requireDistinct(step, names);
  return { names, items: names.map(name => selectorOf(step, name)) };
}

/** Reads a record of collectors. An operator would give a lazy value, which is never a useful column. */
export const foldsByColumn = (step: string, collectors: unknown): NamedList<Fold> =>
  byName(step, 'a record of collectors', collectors, (collector, name) => {
    requireFunction(step, collector);
    if (stagesOf(collector)) {
      fail(step, `a collector for ${show(name)} (end an operator in toArray())`, collector);
    }
    return foldOf(step, collector as Collector<unknown, unknown>);
  });

export function byName<T>(
  step: string,
  expected: string,
  record: unknown,
  itemOf: (value: unknown, name: PropertyKey) => T,
): NamedList<T> {
  if (show(record) !== '[object Object]') fail(step, expected, record);
  const own = { ...(record as Record<PropertyKey, unknown>) };
  const names = Reflect.ownKeys(own).map(name => requireColumnName(step, name));
  return { names, items: names.map(name => itemOf(own[name], name)) };
}

/** To look for symbols would double the time that it takes to copy a row, so they are not columns. */
export const requireColumnName = (step: string, name: unknown): PropertyKey =>
  typeof name === 'symbol'
    ? fail(step, 'a column name that is no symbol', name)
    : requireName(step, name);

export function requireDistinct(step: string, names: readonly PropertyKey[]): void {
  const seen = new Set<string>();
  for (const name of names.map(String)) {
    if (seen.has(name)) fail(step, 'each column to be named once', name);
    seen.add(name);
  }
}

const isByName = (select: Step<unknown, unknown>): boolean =>
  ['property', 'defined'].includes(irOf(select)?.kind as string);

/** Whether some selectors need rows. Functions alone can take anything, such as words to group by length. */
export const needRows = (selectors: readonly Step<unknown, unknown>[]): boolean =>
  selectors.some(isByName);

/** The function that gives a row's key: the value of a single column, or an array of several. */
export function keyOfColumns(
  step: string,
  selectors: readonly Step<unknown, unknown>[],
): Step<unknown, unknown> {
  const components = selectors.map((select, i) => {
    if (isByName(select) || handlingOf(select) || selectors.length === 1) return asKey(select);
    const isLastFunction = selectors.slice(i + 1).every(isByName);
    return andThen(select, isLastFunction ? copyUnlessDate : copyOfComponent);
  });
  const rowsOf = needRows(selectors) ? step : undefined;
  const [only] = components;
  const keyOf = (row: unknown): unknown => {
    if (rowsOf !== undefined) requireRow(rowsOf, row);
    return components.length === 1 ? only(row) : valuesFor(components, row);
  };
  return withIr(keyOf, { kind: 'columns', components, rowsOf });
}

/** What each copy that stands in a key was made from. */
const ORIGINALS = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * A function may reuse its array, record or Date. A later function could change that, and a table would read a
 * record inside the key only once.
 */
function copyOfComponent(value: unknown): unknown {
  const copy = copyOfKey(value);
  if (isObject(copy) && copy !== value && !isDate(copy)) ORIGINALS.set(copy, value);
  return copy;
}

const copyUnlessDate = (value: unknown): unknown =>
  !isObject(value) || isDate(value) ? value : copyOfComponent(value);

/** A component of a key as a row shows it: the very object that was selected, unless that has changed. */
function shownComponent(component: unknown): unknown {
  if (!isObject(component)) return component;
  const original = ORIGINALS.get(component);
  return original
    ? keyAsMet({ keys: [original], copies: [component], texts: [] })
    : shownKey(component);
}

/** Gives the function that makes a row with some `names`, of which the `keys` hold what `keyOfColumns` gave. */
export function keyedRows(
  keys: readonly PropertyKey[],
  names: readonly PropertyKey[],
): (key: unknown) => AnyRow {
  const blank = blankRow(names);
  return key => {
    const row = { ...blank };
    if (keys.length === 1) row[keys[0]] = shownComponent(key);
    else {
      for (let i = 0; i < keys.length; i++) {
        row[keys[i]] = shownComponent((key as unknown[] | undefined)?.[i]);
      }
    }
    return row;
  };
}

/** What each selector gives for a row. `map` would make a closure for each row. */
export function valuesFor(selectors: readonly Step<unknown, unknown>[], row: unknown): unknown[] {
  const values = new Array<unknown>(selectors.length);
  for (let i = 0; i < selectors.length; i++) {
    const select = selectors[i];
    values[i] = select(row);
  }
  return values;
}
