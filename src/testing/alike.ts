import { isDate } from '../keys/kinds.js';
import { show } from '../support/checks.js';
import { ignore } from '../support/functions.js';

/** How many instances have their getters read. A getter may give a new instance each time. */
const MAX_INSTANCES = 1000;

/**
 * Whether two results have the same contents, in the same order. Prototypes are ignored, as
 * cloning loses them, and a lazy iterable counts as its elements. Numbers may differ by
 * `tolerance`, relative to the greater of them and 1. Functions count as their text. Where two values
 * show nothing to compare, `onHidden` is told.
 */
export function areAlike(
  first: unknown,
  second: unknown,
  tolerance: number,
  onHidden: () => void = ignore,
): boolean {
  const pending = [[first, second]];
  let room = MAX_INSTANCES;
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
    if (typeof a === 'function' && typeof b === 'function' && String(a) === String(b)) {
      if (a === first) onHidden();
      continue;
    }
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || show(a) !== show(b)) {
      return false;
    }
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    // A clone has lost its class, and so can only be compared by its fields.
    const areOfOneClass =
      isInstance(a) && Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && room-- > 0;
    const [left, right] = [a, b].map(value => [
      ...contentsOf(value),
      ...(areOfOneClass ? shownBy(value) : []),
    ]);
    if (hidesAll(a, left, areOfOneClass)) onHidden();
    if (left.length !== right.length) return false;
    left.forEach((part, i) => pending.push([part, right[i]]));
  }
  return true;
}

function contentsOf(value: object): unknown[] {
  if (isDate(value)) return [String(value.getTime())];
  if (show(value) === '[object DataView]') {
    const { buffer, byteOffset, byteLength } = value as DataView;
    return [new Uint8Array(buffer, byteOffset, byteLength)];
  }
  if (/^\[object (Shared)?ArrayBuffer\]$/.test(show(value))) {
    return [new Uint8Array(value as ArrayBuffer)];
  }
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (show(value) === '[object Error]' || show(value) === '[object RegExp]') return [String(value)];
  return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}

function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype !== null && Object.getPrototypeOf(prototype) !== null && !(Symbol.iterator in value)
  );
}

/** What an instance shows besides its fields: its getters, and its own ways to be converted. */
function shownBy(value: object): unknown[] {
  const shown: unknown[] = [];
  if (isDate(value)) return shown;
  for (
    let type = Object.getPrototypeOf(value);
    Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, { get, value: method }] of Object.entries(
      Object.getOwnPropertyDescriptors(type),
    )) {
      const read = get ?? (['toJSON', 'toString', 'valueOf'].includes(name) ? method : undefined);
      try {
        if (read) shown.push(read.call(value));
      } catch (error) {
        shown.push(String(error));
      }
    }
  }
  return shown;
}

/** An instance with nothing to show, or an object of nothing but methods. */
function hidesAll(value: object, contents: readonly unknown[], isOfClass: boolean): boolean {
  if (!contents.length) return isOfClass;
  const fields = Object.values(value);
  return !isOfClass && fields.length > 0 && fields.every(field => typeof field === 'function');
}
