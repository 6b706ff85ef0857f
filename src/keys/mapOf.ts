import { identity } from '../support/functions.js';
import { isComposite } from './equality.js';
import { emptyIndex, keysAsMet, positionOf, type KeyIndex } from './keyIndex.js';
import { enter, forEachEntry, type Table } from './table.js';

// The Maps of results follow the equality rule. A subclass would not be deeply equal to a plain Map, so
// they are plain ones, with methods of their own that swap a key for the equal one that came first.

type AnyMap = Map<unknown, unknown>;

/** The Map of a table, with what `finish` gives for each value. It uses the table up. */
export function mapOf<V>(table: Table<V>, finish: (value: V) => unknown = identity): AnyMap {
  const { simple, dense, indexed } = table;
  if (indexed === undefined) {
    if (finish === identity && dense === undefined) return withSimpleKeys(simple);
    const map: AnyMap = new Map();
    forEachEntry(table, (value, key) => map.set(key, finish(value)));
    return withSimpleKeys(map);
  }
  const { index, values } = indexed;
  const keys = keysAsMet(index, indexed.keys);
  const map: AnyMap = new Map();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], finish(values[i]));
  return withIndex(map, index, keys);
}

/**
 * Until a composite key is set, the other methods are right as they are. To define one takes about as
 * long as to add five entries, as the benchmark's "small" shows.
 */
function withSimpleKeys(map: AnyMap): AnyMap {
  return define(map, 'set', (key, value) =>
    isComposite(key)
      ? withIndex(map, emptyIndex(), []).set(key, value)
      : Map.prototype.set.call(map, key, value),
  );
}

function withIndex(map: AnyMap, index: KeyIndex, keys: unknown[]): AnyMap {
  for (const name of ['get', 'has', 'set', 'delete'] as const) {
    const method: (key: unknown, value: unknown) => unknown = Map.prototype[name];
    const firstOf = (key: unknown): unknown =>
      keys[name === 'set' ? enter({ index, keys }, key) : positionOf(index, key, false)] ?? key;
    define(map, name, (key, value) =>
      method.call(map, isComposite(key) ? firstOf(key) : key, value),
    );
  }
  return map;
}

const define = (
  map: AnyMap,
  name: string,
  value: (key: unknown, value: unknown) => unknown,
): AnyMap => Object.defineProperty(map, name, { value, writable: true });
