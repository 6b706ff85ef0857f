export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

/** Whether an object is of no class. `Object.prototype` of any realm is the end of its chain. */
export function isRecord(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Whether a value is a primitive, or a plain record of flat values. It then has no array, Map or Set in
 * which to gather elements. What is nested deeper than `depth` is not taken for flat.
 */
export function isFlat(value: unknown, depth: number = 4): boolean {
  if (Object(value) !== value) return true;
  return (
    depth > 0 &&
    isRecord(value as object) &&
    Object.values(value as object).every(field => isFlat(field, depth - 1))
  );
}

/** Marks the part of a state whose contents are compared as keys. A clone leaves out what is stored under it. */
export const KEYED: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:keyed');
