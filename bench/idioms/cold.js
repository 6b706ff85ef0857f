import generating from './contenders/generating.js';
import pipe from './contenders/pipe.js';
import { dataOf } from './data.js';
import { IDIOMS } from './workloads.js';

/** Every workload once, on 100 records, in a process that has run none. */
export function firstRuns(name) {
  const [contender, data] = [{ generating, pipe }[name], dataOf(100)];
  return () =>
    Object.entries(IDIOMS).map(([idiom, [, source]]) => contender[idiom](data[source], data)());
}
