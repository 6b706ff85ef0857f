/** Enough for any seed that is written by hand, and a bound on the time that a larger one takes. */
const MAX_PARTS = 10_000;

/**
 * What an object holds at any depth, as a flat list in which objects stand for themselves. It differs
 * once the object has been changed. No getter is run.
 */
export function contentsOf(root: object): unknown[] {
  const parts: unknown[] = [root];
  const seen = new Set<unknown>();
  const addAll = (values: Iterable<unknown>): void => {
    for (const value of values) if (parts.push(value) >= MAX_PARTS) break;
  };
  for (let i = 0; i < parts.length && parts.length < MAX_PARTS; i++) {
    const part = parts[i];
    if (typeof part !== 'object' || part === null || seen.has(part)) continue;
    seen.add(part);
    if (part instanceof Date) {
      parts.push(part.getTime());
    } else if (part instanceof Map || part instanceof Set) {
      parts.push(part.size);
      addAll(part.keys());
      addAll(part.values());
    } else if (isIndexable(part)) {
      parts.push(part.length);
      addAll(Array.prototype.values.call(part));
    } else {
      for (const key of Object.keys(part)) {
        parts.push(key, Object.getOwnPropertyDescriptor(part, key)!.value);
      }
    }
  }
  return parts;
}

const isIndexable = (value: object): value is unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
