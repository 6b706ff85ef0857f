import { show } from '../support/checks.js';
import { isOption } from '../support/option.js';

/** `null`, `undefined` or `none`, which the steps that follow SQL treat as its NULL. */
export const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || (isOption(value) && value._tag === 'None');

/** It also knows a Date of another realm, such as a `vm` context. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' && show(value) === '[object Date]');

/** Whether an object only carries values, so that a source may fill it again with others. */
export const isContainer = (key: object): boolean =>
  Array.isArray(key) || key instanceof Date || ArrayBuffer.isView(key) || isOption(key);
