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
  /**
   * For each length, the arrays of simple keys, which are their own paths. All other composite keys
   * are at 0, since no path that `pathOf` gives is the start of another.
   */
  readonly tries: Trie[];
}

export const emptyTable = <V>(): Table<V> => ({ simple: new Map(), tries: [] });

// The rest is apart, to leave this small enough for V8 to inline.
export const lookUp = <V>(table: Table<V>, key: unknown): V | undefined =>
  typeof key === 'object' ? lookUpObject(table, key) : table.simple.get(key);

function lookUpObject<V>(table: Table<V>, key: unknown): V | undefined {
  if (!isComposite(key)) return table.simple.get(key);
  const path = isFlat(key) ? key : pathOf(key);
  let found: unknown = table.tries[path === key ? path.length : 0];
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
  let trie = (table.tries[path === key ? path.length : 0] ??= new Map());
  for (let i = 0; i < path.length - 1; i++) {
    if (!trie.has(path[i])) trie.set(path[i], new Map());
    trie = trie.get(path[i]) as Trie;
  }
  trie.set(path.at(-1), value);
  return value;
}

const isFlat = (key: unknown[] | Date): key is unknown[] =>
  Array.isArray(key) && key.length > 0 && !key.some(isComposite);

/** Reads the keys once, and gives a constant-time test for them. */
export function memberOf(keys: Iterable<unknown>): Predicate<unknown> {
  const members = emptyTable<true>();
  for (const key of keys) store(members, key, true);
  return key => lookUp(members, key) !== undefined;
}
