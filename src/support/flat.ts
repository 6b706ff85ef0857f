/**
 * Whether a value is a primitive, or a plain record of flat values. It then has no array, Map or Set in
 * which to gather elements. What is nested deeper than `depth` is not taken for flat.
 */
export function isFlat(value: unknown, depth: number = 4): boolean {
  if (Object(value) !== value) return true;
  // `Object.prototype` of any realm is the end of its chain.
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    depth > 0 &&
    (prototype === null || Object.getPrototypeOf(prototype) === null) &&
    Object.values(value as object).every(field => isFlat(field, depth - 1))
  );
}
