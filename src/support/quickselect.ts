/**
 * Moves to each of `ranks` the number that a sort would put there, in linear time on average. This is
 * Hoare's quickselect. There must be no NaN.
 */
export function select(
  numbers: Float64Array,
  ranks: readonly number[],
  from: number = 0,
  to: number = numbers.length - 1,
): void {
  const wanted = ranks.filter(rank => from <= rank && rank <= to);
  if (from >= to || !wanted.length) return;
  const pivot = numbers[from + (scatter(from, to) % (to - from + 1))];
  let low = from;
  let high = to;
  // Both sides stop at a number equal to the pivot, so a run of equal ones is cut in half.
  while (low <= high) {
    while (numbers[low] < pivot) low++;
    while (numbers[high] > pivot) high--;
    if (low > high) break;
    const moved = numbers[low];
    numbers[low++] = numbers[high];
    numbers[high--] = moved;
  }
  select(numbers, wanted, from, high);
  select(numbers, wanted, low, to);
}

/** A hash, which follows no pattern in the data, and unlike a random number makes runs repeatable. */
const scatter = (a: number, b: number): number =>
  Math.imul(a + Math.imul(b, 0x85ebca6b), 0x9e3779b1) >>> 1;
