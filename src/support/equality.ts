import { show } from './checks.js';

// The equality rule: as a Map, except that arrays compare by their elements and Dates by their
// time.

/** Also knows a Date from another realm, such as a `vm` context. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' && show(value) === '[object Date]');

/** Whether a key compares by its contents. */
export const isComposite = (key: unknown): key is unknown[] | Date =>
  typeof key === 'object' && (Array.isArray(key) || isDate(key));

export const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

export const areEqual = (a: unknown, b: unknown): boolean =>
  isComposite(a) && isComposite(b) ? areSamePaths(pathOf(a), pathOf(b)) : isSame(a, b);

export const areSamePaths = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((part, i) => isSame(part, b[i]));

/**
 * A key spelt as a flat list, which is the same for equal keys and for no others. Each part of the key
 * gives a tag and a label: `'length'` before an array's elements, `'time'` for a Date, or `'value'`.
 */
export type Path = readonly unknown[];

export function pathOf(key: unknown): Path {
  const path: unknown[] = [];
  const open: { array: unknown[]; at: number }[] = [];
  /** An array within itself counts by identity there, or the path would have no end. */
  let ancestors: Set<unknown> | undefined;
  for (let part = key; ;) {
    if (!Array.isArray(part)) {
      if (isDate(part)) path.push('time', part.getTime());
      else path.push('value', part);
    } else if (open.length && (ancestors ??= new Set([key])).has(part)) {
      path.push('value', part);
    } else {
      path.push('length', part.length);
      open.push({ array: part, at: 0 });
      ancestors?.add(part);
    }
    let inner;
    while ((inner = open.at(-1)) && inner.at >= inner.array.length) {
      ancestors?.delete(inner.array);
      open.pop();
    }
    if (!inner) return path;
    part = inner.array[inner.at++];
  }
}

/** A new key that has a given path. */
export function keyOfPath(path: Path): unknown {
  // Read from its end, a path has the elements of each array before the array.
  const parts: unknown[] = [];
  for (let i = path.length - 2; i >= 0; i -= 2) {
    const [tag, label] = [path[i], path[i + 1] as number];
    if (tag === 'length') parts.push(parts.splice(parts.length - label).reverse());
    else parts.push(tag === 'time' ? new Date(label) : label);
  }
  return parts[0];
}
