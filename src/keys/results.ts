import { identity } from '../support/functions.js';
import { emptyIndex, positionOf, type KeyIndex } from './keyIndex.js';
import { keysAsMet, type KeyList } from './keyList.js';
import { isComposite } from './kinds.js';
import { rethrowForStep } from './limit.js';
import { forEachEntry, type Table } from './table.js';

// The Maps and Sets of results follow the equality rule. A subclass would not be deeply equal to a plain
// one, so they are plain, with methods of their own that swap a key for the equal one that they hold.

type AnyMap = Map<unknown, unknown>;
type Collection = AnyMap | Set<unknown>;
type Method = (this: Collection, key?: unknown, value?: unknown) => unknown;

/** The Map of a table, with what `finish` gives for each value. It uses the table up. */
export function mapOf<V>(table: Table<V>, finish: (value: V) => unknown = identity): AnyMap {
  try {
    return filledFrom(table, finish);
  } catch (error) {
    return rethrowForStep(table.step, error);
  }
}

function filledFrom<V>(table: Table<V>, finish: (value: V) => unknown): AnyMap {
  const { simple, dense, indexed } = table;
  if (indexed === undefined) {
    if (finish === identity && dense === undefined) return withSimpleKeys(simple, 'set');
    const map: AnyMap = new Map();
    forEachEntry(table, (value, key) => map.set(key, finish(value)));
    return withSimpleKeys(map, 'set');
  }
  const keys = keysAsMet(indexed);
  const map: AnyMap = new Map();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], finish(indexed.values[i]));
  return withIndex(map, 'set', indexed.index, keys);
}

/** The Set of a list's keys, or of a plain Set with no composite one. It uses that up. */
export function setOf(members: Set<unknown> | KeyList): Set<unknown> {
  if (!('index' in members)) return withSimpleKeys(members, 'add');
  const keys = keysAsMet(members);
  return withIndex(new Set(keys), 'add', members.index, keys);
}

/**
 * Until a composite key is put in, the other methods are right as they are. To define one takes about as
 * long as to add five entries, as the benchmark's "small" shows.
 */
function withSimpleKeys<C extends Collection>(collection: C, put: 'set' | 'add'): C {
  return define(collection, put, (key, value) =>
    isComposite(key)
      ? (withIndex(collection, put, emptyIndex(), []) as AnyMap)[put as 'set'](key, value)
      : nativeOf(collection)[put].call(collection, key, value),
  );
}

/** How many deleted keys an index may keep, beyond one for each that is left. */
const SLACK = 16;

/** `held` has the key that the collection holds, or once held, at each position of the index. */
function withIndex<C extends Collection>(
  collection: C,
  put: 'set' | 'add',
  index: KeyIndex,
  held: unknown[],
): C {
  const native = nativeOf(collection);
  const holds = (key: unknown): unknown => native.has.call(collection, key);
  const find = (key: unknown): unknown => {
    const equal = isComposite(key) && held[positionOf(index, key, false)];
    return equal && holds(equal) ? equal : key;
  };
  const enter = (key: unknown): unknown => {
    if (!isComposite(key)) return key;
    const position = positionOf(index, key, true);
    return position < held.length && holds(held[position])
      ? held[position]
      : (held[position] = key);
  };
  const forgetDeleted = (): void => {
    if (held.length <= 2 * collection.size + SLACK) return;
    [index, held] = [emptyIndex(), []];
    for (const key of collection.keys()) enter(key);
  };

  if (put === 'set') define(collection, 'get', key => native.get.call(collection, find(key)));
  define(collection, 'has', key => holds(find(key)));
  define(collection, put, (key, value) => native[put].call(collection, enter(key), value));
  for (const name of ['delete', 'clear']) {
    define(collection, name, key => {
      const result = native[name].call(collection, find(key));
      forgetDeleted();
      return result;
    });
  }
  return collection;
}

const nativeOf = (collection: Collection): Record<string, Method> =>
  Object.getPrototypeOf(collection);

const define = <C extends Collection>(collection: C, name: string, value: Method): C =>
  Object.defineProperty(collection, name, { value, writable: true });
