import { showContents } from '../support/checks.js';
import { none, some } from '../support/option.js';
import { isObject } from '../support/plainData.js';
import { areSamePaths, isSame } from './equality.js';
import { isComposite, isDate } from './kinds.js';
import { pathOf, type Part, type Path } from './path.js';

// A key counts as it was when its selector gave it. A selector may give one array, record or Date again
// and again, with other contents, so whatever keeps a key past the next callback keeps one of these.

/** A key that no later change reaches, but for its value objects and large records, which are shared. */
export const copyOfKey = (key: unknown): unknown =>
  typeof key === 'object' ? copyOfObject(key) : key;

function copyOfObject(key: unknown): unknown {
  if (isDate(key)) return new Date(key.getTime());
  if (Array.isArray(key) && !key.some(isObject)) return [...key];
  return isComposite(key) ? copyOfPath(pathOf(key)) : key;
}

function copyOfPath(path: Path): unknown {
  // Read from its end, a path has the components of each key before that key.
  const copies: unknown[] = [];
  for (let i = path.length - 1; i >= 0; i--) copies.push(copyOfPart(path[i], copies));
  return copies[0];
}

/** Takes the components of a part from the end of `copies`. */
function copyOfPart({ kind, label, key }: Part, copies: unknown[]): unknown {
  switch (kind) {
    case 'array':
      return copies.splice(copies.length - (label as number)).reverse();
    case 'option':
      return label ? some(copies.pop()) : none;
    case 'record': {
      const copy: Record<PropertyKey, unknown> = { ...(key as object) };
      for (let i = 0; i < (label as number); i += 2) copy[copies.pop() as string] = copies.pop();
      return copy;
    }
    case 'date':
      return new Date(label as number);
    case 'bytes':
      // A Buffer's own `slice` does not copy.
      return Uint8Array.prototype.slice.call(key);
    default:
      return key;
  }
}

/** For a key with a value object that was changed in place, as a Moment can be. Nothing can copy that. */
export function refuseChanged(key: unknown): never {
  throw TypeError(
    `millrace: an object that was used as a key has since been changed to ${showContents(key)}; make a new one for each element`,
  );
}

/** A key, and what it held when it was met. */
export interface Snapshot {
  readonly key: unknown;
  readonly path: Path | undefined;
  readonly copy: unknown;
}

export function snapshotOf(key: unknown): Snapshot {
  const path = isComposite(key) ? pathOf(key) : undefined;
  return { key, path, copy: path && copyOfPath(path) };
}

/** Whether a key is equal to that of a snapshot, as that was. */
export const isKeyOf = (snapshot: Snapshot, key: unknown): boolean =>
  snapshot.path ? areSamePaths(snapshot.path, pathOf(key)) : isSame(snapshot.key, key);

/** The key itself if it is as it was, and else a copy that is. */
export function keyAsMet(snapshot: Snapshot): unknown {
  const { key, path, copy } = snapshot;
  if (!path || isKeyOf(snapshot, key)) return key;
  return isKeyOf(snapshot, copy) ? copy : refuseChanged(key);
}
