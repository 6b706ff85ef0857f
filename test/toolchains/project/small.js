import { filter, map, pipe, take, toArray } from 'millrace';

console.log(
  pipe(
    [1, 2, 3, 4],
    filter(n => n > 1),
    map(n => n * 2),
    take(2),
    toArray(),
  ).join(),
);
