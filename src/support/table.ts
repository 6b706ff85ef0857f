import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isComposite, pathOf } from './equality.js';

/** Maps within Maps, one level for each part of a path. The last level holds the values. */
type Trie = Map<unknown, unknown>;

/**
 * A hash table under the equality rule. It is plain data, so it can be part of a state that is
 * cloned. It keeps no order, and none of its values is `undefined`.
 */
export interface Table<V> {
  readonly simple: Map<unknown, V>;
  /** For each length, the arrays of simple keys. Such an array is its own path. */
  readonly flat: Trie[];
  /** For each length of path, the other composite keys. */
  readonly nested: Trie[];
}

export const emptyTable = <V>(): Table<V> => ({ simple: new Map(), flat: [], nested: [] });

// The rest is apart, to leave this small enough for V8 to inline.
export const lookUp = <V>(table: Table<V>, key: unknown): V | undefined =>
  typeof key === 'object' ? lookUpObject(table, key) : table.simple.get(key);

function lookUpObject<V>(table: Table<V>, key: unknown): V | undefined {
  if (!isComposite(key)) return table.simple.get(key);
  const path = isFlat(key) ? key : pathOf(key);
  let found: unknown = (path === key ? table.flat : table.nested)[path.length];
  for (let i = 0; found !== undefined && i < path.length; i++) found = (found as Trie).get(path[i]);
  return found as V | undefined;
}

/** Stores a value under a key, and gives that value. */
export function store<V>(table: Table<V>, key: unknown, value: V): V {
  if (!isComposite(key)) {
    table.simple.set(key, value);
    return value;
  }
  const path = isFlat(key) ? key : pathOf(key);
  let trie = ((path === key ? table.flat : table.nested)[path.length] ??= new Map());
  for (let i = 0; i < path.length - 1; i++) {
    if (!trie.has(path[i])) trie.set(path[i], new Map());
    trie = trie.get(path[i]) as Trie;
  }
  trie.set(path[path.length - 1], value);
  return value;
}

function isFlat(key: unknown[] | Date): key is unknown[] {
  if (!Array.isArray(key)) return false;
  for (let i = 0; i < key.length; i++) if (isComposite(key[i])) return false;
  return key.length > 0;
}

/** Reads the keys once, and gives a constant-time test for them. */
export function memberOf(keys: Iterable<unknown>): Predicate<unknown> {
  const members = emptyTable<true>();
  for (const key of keys) store(members, key, true);
  return key => lookUp(members, key) !== undefined;
}
