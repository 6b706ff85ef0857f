import { append } from './arrays.js';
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

const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

export function areEqual(a: unknown, b: unknown): boolean {
  if (!isComposite(a) || !isComposite(b)) return isSame(a, b);
  const [first, second] = [pathOf(a), pathOf(b)];
  return first.length === second.length && first.every((part, i) => isSame(part, second[i]));
}

/**
 * Spells a key as a flat list, which is the same for equal keys and for no others. Each part of the
 * key gives a tag and a label, and an array's elements follow its length.
 */
export function pathOf(key: unknown[] | Date): unknown[] {
  const path: unknown[] = [];
  const waiting: unknown[] = [key];
  // An array within itself counts by identity there, or the path would have no end.
  const ancestors = new Set();
  while (waiting.length) {
    const part = waiting.pop();
    if (part === ancestors) {
      ancestors.delete(waiting.pop());
    } else if (Array.isArray(part) && !ancestors.has(part)) {
      path.push('length', part.length);
      // The Set also marks where the array's elements end.
      waiting.push(part, ancestors.add(part));
      append(waiting, part);
    } else if (isDate(part)) {
      path.push('time', part.getTime());
    } else {
      path.push('value', part);
    }
  }
  return path;
}
