import type { Compare } from './keys.js';

/**
 * Sorts values stably by their keys, which are at the same positions. It uses up both arrays.
 *
 * It stands in for `Array.prototype.sort` because V8 can inline `compare` here and cannot there.
 * The benchmark of `sortBy` against lodash shows it.
 */
export function mergeSort<A>(values: A[], keys: unknown[], compare: Compare): A[] {
  const { length } = keys;
  let [nextValues, nextKeys] = [values.slice(), keys.slice()];
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      // Halves that are in order already are only copied.
      const overlap = middle < end && compare(keys[middle - 1], keys[middle]) > 0;
      for (let at = start, left = start, right = middle; at < end; at++) {
        const isRight =
          left === middle || (overlap && right < end && compare(keys[left], keys[right]) > 0);
        const from = isRight ? right++ : left++;
        nextKeys[at] = keys[from];
        nextValues[at] = values[from];
      }
    }
    [values, keys, nextValues, nextKeys] = [nextValues, nextKeys, values, keys];
  }
  return values;
}
