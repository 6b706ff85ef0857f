import { open } from '../kernel/cursor.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';
import { fail, show } from '../support/checks.js';

/** A key as `Object.entries` gives it. */
type Spelt<K> = K extends string ? K : K extends number ? `${K}` : never;

// Each member of a union has its own, and not only those that all share.
type KeyIn<T> = T extends unknown ? Spelt<keyof T> : never;
type ValueIn<T> = T extends unknown ? T[keyof T & (string | number)] : never;

/**
 * The `[key, value]` pairs of a record, in the order of `Object.entries`, with its keys' own type.
 *
 * @remarks
 * A number as a key comes as its string. The record is read afresh at each traversal, and `toRecord()`
 * is the way back. A Map, a Set or an array is a source as it is, and a `TypeError` here.
 *
 * @param record - A plain object.
 *
 * @example
 * ```ts
 * pipe(fromRecord({ a: 1, b: 0 }), filterValues(gt(0)), toRecord()); // => { a: 1 }
 * ```
 *
 * @public
 */
export function fromRecord<T extends object>(record: T): Iterable<[KeyIn<T>, ValueIn<T>]>;
export function fromRecord(record: object): Iterable<unknown> {
  const tag = show(record);
  const isRecord = tag === '[object Object]' || tag === '[object Module]';
  if (!isRecord || Symbol.iterator in record || Symbol.asyncIterator in record) {
    fail('fromRecord', 'a record (a Map, a Set or an array is a source as it is)', record);
  }
  return new Lazy(newView('fromRecord', () => open(viewOf('fromRecord', Object.entries(record)))));
}
