import { show } from '../support/checks.js';
import { isDate } from '../support/equality.js';

/**
 * Whether two results have the same contents, in the same order. Prototypes are ignored, as
 * cloning loses them, and a lazy iterable counts as its elements. Numbers may differ by
 * `tolerance`, relative to the greater of them and 1.
 */
export function areAlike(first: unknown, second: unknown, tolerance: number): boolean {
  const pending = [[first, second]];
  const compared = new Map<object, Set<object>>();
  for (let pair; (pair = pending.pop());) {
    const [a, b] = pair;
    if (Object.is(a, b)) continue;
    if (typeof a === 'number' && typeof b === 'number') {
      if (
        Number.isFinite(a - b) &&
        Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a), Math.abs(b))
      ) {
        continue;
      }
      return false;
    }
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || show(a) !== show(b)) {
      return false;
    }
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const [left, right] = [contentsOf(a), contentsOf(b)];
    if (left.length !== right.length) return false;
    left.forEach((part, i) => pending.push([part, right[i]]));
  }
  return true;
}

function contentsOf(value: object): unknown[] {
  if (isDate(value)) return [String(value.getTime())];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (show(value) === '[object Error]' || show(value) === '[object RegExp]') return [String(value)];
  return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}
