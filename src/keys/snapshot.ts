import {
  areSamePaths,
  componentsOf,
  isComposite,
  isDate,
  isSame,
  keyOfPath,
  pathOf,
  type Path,
} from './equality.js';

// A key counts as it was when its selector gave it. A selector may give one array or Date again and
// again, with other contents, so whatever keeps a key past the next callback keeps one of these.

/** A key that no later change reaches, for where nobody sees it. */
export const copyOfKey = (key: unknown): unknown =>
  typeof key === 'object' ? copyOfObject(key) : key;

function copyOfObject(key: unknown): unknown {
  if (isDate(key)) return new Date(key.getTime());
  if (!Array.isArray(key)) {
    return componentsOf(key)?.some(isComposite) ? keyOfPath(pathOf(key)) : key;
  }
  return key.some(isComposite) ? keyOfPath(pathOf(key)) : [...key];
}

/** A key, and what it held when it was met. */
export interface Snapshot {
  readonly key: unknown;
  readonly path: Path | undefined;
}

export const snapshotOf = (key: unknown): Snapshot => ({
  key,
  path: isComposite(key) ? pathOf(key) : undefined,
});

/** Whether a key is equal to that of a snapshot, as that was. */
export const isKeyOf = (snapshot: Snapshot, key: unknown): boolean =>
  snapshot.path ? areSamePaths(snapshot.path, pathOf(key)) : isSame(snapshot.key, key);

/** The key itself if it is as it was, and else a copy that is. */
export const keyAsMet = (snapshot: Snapshot): unknown =>
  !snapshot.path || isKeyOf(snapshot, snapshot.key) ? snapshot.key : keyOfPath(snapshot.path);
