// The Maps and Sets of results follow the equality rule. A subclass would not be deeply equal to a plain
// one, so they are plain, with methods of their own that swap a key for the equal one that they hold.
import { identity } from '../support/functions.js';
import { isObject } from '../support/plainData.js';
import { shownKey } from './identity.js';
import { newIndex } from './indexes.js';
import type { KeyIndex } from './keyIndex.js';
import { indexOfList, keysAsMet } from './keyList.js';
import { rethrowForStep } from './limit.js';
import type { Table } from './table.js';

type AnyMap = Map<unknown, unknown>;
type Collection = AnyMap | Set<unknown>;
type Method = (this: Collection, key?: unknown, value?: unknown) => unknown;

/** Gives the key that a collection holds for an equal one. If it holds none, that is the key itself. */
export type Find = (key: unknown, mayEnter: boolean) => unknown;

/** The Map of a table, with what `finish` gives for each value. It uses the table up. */
export function mapOf<V>(
  { step, simple, list, values }: Table<V>,
  isByIdentity: boolean,
  finish: (value: V) => unknown = identity,
): AnyMap {
  const map: AnyMap = list || finish !== identity ? new Map() : simple;
  const keys = list ? keysAsMet(list) : [];
  try {
    if (map !== simple) simple.forEach((value, key) => map.set(key, finish(value)));
    for (let at = 0; at < keys.length; at++) {
      map.set(isByIdentity ? shownKey(keys[at]) : keys[at], finish(values[at]));
    }
  } catch (error) {
    rethrowForStep(step, error);
  }
  if (isByIdentity) return map;
  if (!keys.some(isObject)) return withSimpleKeys(map, 'set');
  withIndex(map, 'set', indexOfList(list!), keys);
  return map;
}

/** Only `put` is replaced until an object arrives as a key, since replacing a method is slow. */
export const withSimpleKeys = <C extends Collection>(
  collection: C,
  put: 'set' | 'add',
  onIndexed?: (collection: C, find: Find) => void,
): C =>
  define(collection, put, (key, value) => {
    if (!isObject(key)) return nativeOf(collection)[put].call(collection, key, value);
    const find = withIndex(collection, put, newIndex(false), []);
    onIndexed?.(collection, find);
    return (collection as AnyMap)[put as 'set'](key, value);
  });

/** How many deleted keys an index may keep, beyond one for each that is left. */
const SLACK = 16;

/** `held` has the key that the collection holds, or once held, at each position of the index. */
export function withIndex(
  collection: Collection,
  put: 'set' | 'add',
  index: KeyIndex,
  held: unknown[],
): Find {
  const native = nativeOf(collection);
  const holds = (key: unknown): unknown => native.has.call(collection, key);
  const find: Find = (key, mayEnter) => {
    if (!isObject(key) || holds(key)) return key;
    const position = index.positionOf(key, mayEnter);
    if (held[position] && holds(held[position])) return held[position];
    return mayEnter ? (held[position] = key) : key;
  };
  for (const name of ['get', 'has', 'delete', 'clear', put, 'getOrInsert', 'getOrInsertComputed']) {
    if (!native[name]) continue;
    const mayEnter = name === put || name.startsWith('getOr');
    define(collection, name, (key, value) => {
      const result = native[name].call(collection, find(key, mayEnter), value);
      if (held.length > 2 * collection.size + SLACK) {
        [index, held] = [newIndex(false), []];
        for (const each of collection.keys()) held[index.positionOf(each, true)] = each;
      }
      return result;
    });
  }
  return find;
}

const nativeOf = (collection: Collection): Record<string, Method> =>
  Object.getPrototypeOf(collection);

export const define = <C extends Collection>(collection: C, name: string, value: Method): C =>
  Object.defineProperty(collection, name, { value, writable: true });
