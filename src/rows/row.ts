import { fail } from '../support/checks.js';

export type AnyRow = Record<PropertyKey, unknown>;

export function requireRow(step: string, row: unknown): void {
  if (typeof row !== 'object' || row === null) fail(step, 'a row that is an object', row);
}

/** `{ ...record }`. V8 adds properties much faster to what `Object.assign` has made, as the benchmark's reports need. */
export const extensibleCopy = (record: object): AnyRow =>
  (Object.hasOwn(record, '__proto__') ? { ...record } : Object.assign({}, record)) as AnyRow;

/** A copy without the symbol keys, which are not columns. */
export function copyOfRow(row: object): AnyRow {
  const copy = extensibleCopy(row);
  for (const symbol of Object.getOwnPropertySymbols(copy)) delete copy[symbol];
  return copy;
}

export function setColumn(row: AnyRow, name: PropertyKey, value: unknown): void {
  if (name === '__proto__') defineColumn(row, name, value);
  else row[name] = value;
}

/** To assign `__proto__` would set the prototype. */
function defineColumn(row: AnyRow, name: PropertyKey, value: unknown): void {
  Object.defineProperty(row, name, { value, writable: true, enumerable: true, configurable: true });
}

/** A row with these columns, all `undefined`. Each is its own property, so any can be assigned. */
export function blankRow(names: readonly PropertyKey[]): AnyRow {
  const row: AnyRow = {};
  for (const name of names) defineColumn(row, name, undefined);
  return row;
}
