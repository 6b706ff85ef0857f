import { fail } from '../support/checks.js';

export type AnyRow = Record<PropertyKey, unknown>;

export function requireRow(step: string, row: unknown): void {
  if (typeof row !== 'object' || row === null) fail(step, 'a row that is an object', row);
}

/** `{ ...row }`, without its symbol keys. V8 adds columns much faster to what `Object.assign` has made, as the benchmark's reports need. */
export function copyOfRow(row: object): AnyRow {
  const copy = (Object.hasOwn(row, '__proto__') ? { ...row } : Object.assign({}, row)) as AnyRow;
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
