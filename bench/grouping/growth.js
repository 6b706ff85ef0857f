// Jobs for `once`: rows in groups, with keys that could trouble a hash table.
import { counting, groupingBy, pipe } from '../../dist/server.js';

export const KEYS = {
  'alike in all but one part': n => ['a', 7, 7, n, 7, 'b'],
  'multiples of 2^16': n => [n * 2 ** 16, 2 ** 16],
  'one multiple of 2^16': n => n * 2 ** 16,
};

/** It is warmed on other numbers, so that a short run is not mostly the compiler's. */
export function grouped(name, rows, groups) {
  const numbers = Array.from({ length: rows }, (_, i) => i % groups);
  const run = source => pipe(source, groupingBy(KEYS[name], counting())).size;
  for (let i = 0; i < 5; i++) run(numbers.slice(0, 20_000));
  return () => run(numbers);
}
