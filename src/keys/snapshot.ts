// A key counts as it was when its selector gave it. A selector may give one array, record or Date again
// and again, with other contents, so whatever keeps a key past the next callback keeps a copy too.
import { showContents } from '../support/checks.js';
import { isOption } from '../support/option.js';
import { isObject, isRecord } from '../support/plainData.js';
import { copyOfContainers } from './copy.js';
import { interning, isSame } from './interning.js';
import type { Reader } from './reader.js';
import { shapeOf, textOf } from './shape.js';

/** Some keys, and what they held when they were met. */
export interface Snapshots {
  readonly keys: unknown[];
  /** By position. A key that has none here is shown as it is. */
  readonly copies: unknown[];
  /** An instance cannot be copied, so its text is kept to show a change. */
  readonly texts: [instance: object, text: string | undefined][];
}

/** Only for look-ups, so it holds nothing. */
let tokenOf: Reader | undefined;

/** An equal key that a selector cannot change. A record that counts by identity is its own copy. */
export function copyOfKey(key: unknown, onShared?: (part: object) => void): unknown {
  if (!isObject(key) || !isRecord(key) || isOption(key)) return copyOfContainers(key, onShared);
  const copy = { ...key };
  if ((tokenOf ??= interning())(key, false) === key) return key;
  const values = copyOfContainers(Object.values(copy), onShared) as unknown[];
  Object.keys(copy).forEach((name, at) => (copy[name] = values[at]));
  return copy;
}

/** Copies the key at a position. */
export function keepCopy({ keys, copies, texts }: Snapshots, at: number): void {
  copies[at] = copyOfKey(keys[at], part => isRecord(part) || texts.push([part, textOf(part)]));
}

/** The keys in order, with a copy for each that has been changed since it was met. */
export function shownAsMet({ keys, copies, texts }: Snapshots): unknown[] {
  for (const [instance, text] of texts) {
    if (textOf(instance) === text || !shapeOf(instance)) continue;
    throw TypeError(
      `millrace: an object that was used as a key has since been changed to ${showContents(instance)}; make a new one for each element`,
    );
  }
  const reused = new Set<unknown>();
  const isAsMet = (key: unknown, copy: unknown): boolean => {
    if (isSame(key, copy)) return true;
    const now = isObject(key) && !reused.has(key) && shapeOf(key)?.parts;
    const then = isObject(copy) && shapeOf(copy)?.parts;
    let isEqual = !!now && !!then && now.length === then.length;
    for (let i = 0; isEqual && i < (now as []).length; i++) {
      isEqual = isAsMet((now as [])[i], (then as [])[i]);
    }
    if (!isEqual) reused.add(key);
    return isEqual;
  };
  copies.forEach((copy, at) => isAsMet(keys[at], copy));
  // A reused object gives way to its copy even where it still matches. The selector may change it again.
  return reused.size
    ? keys.map((key, at) => (isAsMet(key, copies[at] ?? key) ? key : copies[at]))
    : keys;
}

export function snapshotOf(key: unknown): Snapshots {
  const snapshot: Snapshots = { keys: [key], copies: [], texts: [] };
  keepCopy(snapshot, 0);
  return snapshot;
}

/** Keeps any key as it is now, for `heldKey` to give back. A primitive needs no snapshot. */
export const holdKey = (key: unknown): unknown => (isObject(key) ? snapshotOf(key) : key);

export const heldKey = (held: unknown): unknown =>
  isObject(held as unknown) ? keyAsMet(held as Snapshots) : held;

export const keyAsMet = (snapshot: Snapshots): unknown => shownAsMet(snapshot)[0];
