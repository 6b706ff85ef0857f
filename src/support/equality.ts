import type { Predicate } from 'fp-ts/lib/Predicate.js';

// The equality rule: as a Map, except that arrays compare by their elements and Dates by their
// time.

/**
 * A trie of the arrays and Dates met as keys. A key is a path through it, on which an array gives
 * its length and then its elements, so equal keys and no others end at one node. It is plain data,
 * so it can be part of a state that is cloned.
 */
export interface KeyTrie {
  values?: Map<unknown, KeyTrie>;
  lengths?: Map<unknown, KeyTrie>;
  times?: Map<unknown, KeyTrie>;
}

/** Also knows a Date from another realm, such as a `vm` context. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' &&
    {}.toString.call(value) === '[object Date]');

const isComposite = (key: unknown): key is unknown[] | Date =>
  typeof key === 'object' && (Array.isArray(key) || isDate(key));

/** What stands for a key in a Map or a Set: the key itself, or its node in the trie. */
export const identify = (trie: KeyTrie, key: unknown): unknown =>
  isComposite(key) ? follow(trie, key, grow) : key;

/**
 * As `identify`, but the trie does not grow: for a key that it lacks, the result matches nothing.
 */
export const recognize = (trie: KeyTrie, key: unknown): unknown =>
  isComposite(key) ? follow(trie, key, peek) : key;

export function areEqual(a: unknown, b: unknown): boolean {
  if (!isComposite(a)) return a === b || Object.is(a, b);
  const trie = {};
  return identify(trie, a) === recognize(trie, b);
}

/** Reads the keys once, and gives a constant-time test for them. */
export function memberOf(keys: Iterable<unknown>): Predicate<unknown> {
  const trie = {};
  const members = new Set<unknown>();
  for (const key of keys) members.add(identify(trie, key));
  return key => members.has(recognize(trie, key));
}

type Edge = (node: KeyTrie, branch: keyof KeyTrie, label: unknown) => KeyTrie;

const peek: Edge = (node, branch, label) => node[branch]?.get(label) ?? {};

const grow: Edge = (node, branch, label) => {
  const children = (node[branch] ??= new Map());
  let child = children.get(label);
  if (!child) children.set(label, (child = {}));
  return child;
};

function follow(trie: KeyTrie, key: unknown[] | Date, edge: Edge): KeyTrie {
  if (!Array.isArray(key)) return edge(trie, 'times', key.getTime());
  let node = edge(trie, 'lengths', key.length);
  const path = [{ array: key, index: 0 }];
  // An array within itself counts by identity there, or the path would have no end.
  let ancestors: Set<unknown> | undefined;
  while (path.length) {
    const top = path[path.length - 1];
    if (top.index === top.array.length) {
      ancestors?.delete(top.array);
      path.pop();
      continue;
    }
    const part = top.array[top.index++];
    if (Array.isArray(part) && !(ancestors ??= new Set([key])).has(part)) {
      ancestors.add(part);
      path.push({ array: part, index: 0 });
      node = edge(node, 'lengths', part.length);
    } else {
      node = isDate(part) ? edge(node, 'times', part.getTime()) : edge(node, 'values', part);
    }
  }
  return node;
}
