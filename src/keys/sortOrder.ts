import { fail, show } from '../support/checks.js';
import type { Compare } from '../support/mergeSort.js';
import { isOption, unwrapped } from '../support/option.js';
import { isDate } from './kinds.js';

/**
 * 1 for ascending, -1 for descending. A comparison takes it in, rather than being negated
 * afterwards, so that missing keys stay last.
 */
export type Direction = 1 | -1;

/** Whether a key has no place among the others, and so sorts last. */
export const isUnordered = (key: unknown): boolean =>
  key === null || key === undefined || key !== key || (isDate(key) && Number.isNaN(key.getTime()));

/** Keys compare only within a kind. */
export function sortKindOf(
  key: unknown,
): 'number' | 'string' | 'boolean' | 'Date' | 'array' | undefined {
  const type = typeof key;
  if (type === 'number' || type === 'bigint') return 'number';
  if (type === 'string' || type === 'boolean') return type;
  return Array.isArray(key) ? 'array' : isDate(key) ? 'Date' : undefined;
}

/** The natural order of keys. */
export function naturalOrder(name: string, direction: Direction): Compare {
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') {
      if (a < b) return -direction;
      if (a > b) return direction;
    } else if (typeof a === 'string' && typeof b === 'string') {
      return a === b ? 0 : a < b ? -direction : direction;
    } else if (Array.isArray(a) && Array.isArray(b)) {
      return compareArrays(name, direction, a, b);
    } else if (isOption(a) || isOption(b)) {
      return compareArrays(name, direction, [a], [b]);
    } else if (a instanceof Date && b instanceof Date) {
      const gap = a.getTime() - b.getTime();
      if (!Number.isNaN(gap)) return gap && direction * gap;
    }
    return compareScalars(name, direction, a, b);
  };
}

function compareScalars(name: string, direction: Direction, a: unknown, b: unknown): number {
  if (isUnordered(a) || isUnordered(b)) return +isUnordered(a) - +isUnordered(b);
  const kind =
    sortKindOf(a) ?? fail(name, 'a key that is a number, string, boolean, Date or array', a);
  if (sortKindOf(b) !== kind) fail(name, `a key of the same kind as ${show(a)}`, b);
  return (a as number) < (b as number) ? -direction : (a as number) > (b as number) ? direction : 0;
}

function compareArrays(
  name: string,
  direction: Direction,
  first: unknown[],
  second: unknown[],
): number {
  const path = [{ a: first, b: second, index: 0 }];
  while (path.length) {
    const top = path.at(-1)!;
    const { a, b } = top;
    const i = top.index++;
    let order = 0;
    if (i === a.length || i === b.length) {
      order = direction * (a.length - b.length);
      path.pop();
    } else {
      const left = opened(a[i]);
      const right = opened(b[i]);
      if (Array.isArray(left) && Array.isArray(right)) path.push({ a: left, b: right, index: 0 });
      else order = compareScalars(name, direction, left, right);
    }
    if (order) return order;
  }
  return 0;
}

/** An Option ranks as its value does, and `none` as a missing key. */
function opened(key: unknown): unknown {
  while (isOption(key)) key = unwrapped(key);
  return key;
}
