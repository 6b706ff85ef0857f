import type { Option } from 'fp-ts/lib/Option.js';
import { show } from '../support/checks.js';
import { isOption, none, some } from '../support/option.js';
import { noteIdentity } from './identityWatch.js';

// The equality rule: as a Map, except that arrays compare by their elements, Dates by their time,
// and Options by their value.

/** Also knows a Date from another realm, such as a `vm` context. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' && show(value) === '[object Date]');

/** A record that has other fields beside those of an Option is a record. */
export const isOptionKey = (key: unknown): key is Option<unknown> =>
  isOption(key) && Object.keys(key).length <= (key._tag === 'Some' ? 2 : 1);

/** Whether a key compares by its contents. */
export const isComposite = (key: unknown): key is unknown[] | Date | Option<unknown> =>
  typeof key === 'object' && (Array.isArray(key) || isDate(key) || isOptionKey(key));

/** The keys within an array or an Option. Any other key has no list of them. */
export function componentsOf(key: unknown): readonly unknown[] | undefined {
  if (Array.isArray(key)) return key;
  return isOptionKey(key) ? (key._tag === 'Some' ? [key.value] : []) : undefined;
}

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  noteIdentity(b);
  return false;
}

export const areEqual = (a: unknown, b: unknown): boolean =>
  isComposite(a) && isComposite(b) ? areSamePaths(pathOf(a), pathOf(b)) : isSame(a, b);

export const areSamePaths = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((component, i) => isSame(component, b[i]));

/**
 * A key as a flat list, which is the same for equal keys and for no others. Each component gives a tag
 * and a label. `'length'` and `'option'` are labelled with the number of components that follow, a
 * Date's `'time'` with that time, and a `'value'` with itself.
 */
export type Path = readonly unknown[];

export function pathOf(key: unknown): Path {
  const path: unknown[] = [];
  const open: { owner: unknown; components: readonly unknown[]; at: number }[] = [];
  /** An array within itself counts by identity there, or the path would have no end. */
  let ancestors: Set<unknown> | undefined;
  for (let current = key; ;) {
    const components = componentsOf(current);
    if (!components) {
      if (isDate(current)) path.push('time', current.getTime());
      else path.push('value', current);
    } else if (open.length && (ancestors ??= new Set([key])).has(current)) {
      path.push('value', current);
    } else {
      path.push(components === current ? 'length' : 'option', components.length);
      open.push({ owner: current, components, at: 0 });
      ancestors?.add(current);
    }
    let inner;
    while ((inner = open.at(-1)) && inner.at >= inner.components.length) {
      ancestors?.delete(inner.owner);
      open.pop();
    }
    if (!inner) return path;
    current = inner.components[inner.at++];
  }
}

/** A new key that has a given path. */
export function keyOfPath(path: Path): unknown {
  // Read from its end, a path has the elements of each array before the array.
  const keys: unknown[] = [];
  for (let i = path.length - 2; i >= 0; i -= 2) {
    const [tag, label] = [path[i], path[i + 1] as number];
    if (tag === 'length') keys.push(keys.splice(keys.length - label).reverse());
    else if (tag === 'option') keys.push(label ? some(keys.pop()) : none);
    else keys.push(tag === 'time' ? new Date(label) : label);
  }
  return keys[0];
}
