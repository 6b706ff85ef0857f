// The equality rule: as a Map, except that arrays compare by their elements and Dates by their
// time.

/** Also knows a Date from another realm, such as a `vm` context. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof (value as Date | null)?.getTime === 'function' &&
    {}.toString.call(value) === '[object Date]');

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
  if (!Array.isArray(key)) return ['time', key.getTime()];
  const path: unknown[] = ['length', key.length];
  const open = [{ array: key, index: 0 }];
  // An array within itself counts by identity there, or the path would have no end.
  let ancestors: Set<unknown> | undefined;
  while (open.length) {
    const top = open[open.length - 1];
    if (top.index === top.array.length) {
      ancestors?.delete(top.array);
      open.pop();
      continue;
    }
    const part = top.array[top.index++];
    if (Array.isArray(part) && !(ancestors ??= new Set([key])).has(part)) {
      ancestors.add(part);
      open.push({ array: part, index: 0 });
      path.push('length', part.length);
    } else if (isDate(part)) {
      path.push('time', part.getTime());
    } else {
      path.push('value', part);
    }
  }
  return path;
}
