/** Below 0 if `a` comes first, above 0 if `b` does, and 0 for a tie. */
export type Compare = (a: unknown, b: unknown) => number;

/** Runs of this length are sorted by insertion, and so is a whole of up to twice that. */
const RUN = 12;

/**
 * Sorts values stably by their keys, which are at the same positions. It uses up both arrays.
 *
 * It stands in for `Array.prototype.sort` because V8 can inline `compare` here and cannot there.
 * The benchmark of `sortBy` against lodash shows it.
 */
export function mergeSort<A>(values: A[], keys: unknown[], compare: Compare): A[] {
  const { length } = keys;
  const run = length <= 2 * RUN ? 2 * RUN : RUN;
  for (let start = 0; start < length; start += run) {
    insertionSort(values, keys, start, Math.min(start + run, length), compare);
  }
  if (length <= run) return values;
  let [nextValues, nextKeys] = [values.slice(), keys.slice()];
  for (let width = run; width < length; width *= 2) {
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

/** It searches by halves, as a user's `compare` may be slow. */
function insertionSort<A>(
  values: A[],
  keys: unknown[],
  start: number,
  end: number,
  compare: Compare,
): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i];
    const value = values[i];
    let low = start;
    for (let high = i; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(keys[middle], key) > 0) high = middle;
      else low = middle + 1;
    }
    for (let at = i; at > low; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[low] = key;
    values[low] = value;
  }
}
