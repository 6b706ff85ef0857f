import type { Option } from 'fp-ts/lib/Option.js';
import { show } from '../support/checks.js';
import { isOption } from '../support/option.js';
import { isRecord } from '../support/plainData.js';

// The kinds of key that the equality rule tells apart. Each test also knows the objects of another realm,
// such as a `vm` context.

/** `null` or `undefined`, which the steps that follow SQL treat as its NULL. */
export const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined;

export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' && show(value) === '[object Date]');

/** A record that has other fields beside those of an Option is a record. */
export const isOptionKey = (key: unknown): key is Option<unknown> =>
  isOption(key) && Object.keys(key).length <= (key._tag === 'Some' ? 2 : 1);

/** A `'value'` compares as a Map's key does. The others compare by what they hold. */
export type Kind = 'value' | 'array' | 'date' | 'option' | 'record' | 'bytes' | 'valueObject';

/** It runs none of the key's code, so what it takes for a value object may yet have the wrong `toJSON`. */
export function kindOf(key: unknown): Kind {
  if (typeof key !== 'object' || key === null) return 'value';
  if (Array.isArray(key)) return 'array';
  if (isDate(key)) return 'date';
  if (isOptionKey(key)) return 'option';
  if (isRecord(key)) return 'record';
  if (ArrayBuffer.isView(key) && show(key) === '[object Uint8Array]') return 'bytes';
  return looksLikeValue(key) ? 'valueObject' : 'value';
}

/** Whether a key may be equal to another object than itself. */
export const isComposite = (key: unknown): key is object =>
  typeof key === 'object' && kindOf(key) !== 'value';

function looksLikeValue(instance: { toJSON?: unknown; equals?: unknown }): boolean {
  if (typeof instance.toJSON !== 'function') return false;
  if (typeof instance.equals === 'function') return true;
  let owner: object | null = instance;
  while (owner && !Object.hasOwn(owner, 'valueOf')) owner = Object.getPrototypeOf(owner);
  // Only `Object.prototype` has no prototype.
  return owner !== null && Object.getPrototypeOf(owner) !== null;
}
