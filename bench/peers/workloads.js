import { flights } from '../harness/flights.js';

/** The workloads on many records, by the name under which a contender exports each. */
export const LARGE = {
  sum: 'filter, map, sum',
  five: 'five stages to an array',
  count: 'flatMap, count by key',
  early: 'early exit',
  distinct: 'distinct by key',
  top: 'top three per group',
  aggregates: 'count, sum, top three per group',
  generator: 'generator source',
  loop: 'for…of over the result',
};

function* each(records) {
  for (let i = 0; i < records.length; i++) yield records[i];
}

/**
 * Binds a contender's functions to their input. A workload that it has no way to spell is left out.
 */
export function jobsOf(contender, size) {
  const records = flights(size);
  const ten = records.slice(0, 10);
  const inputs = { generator: () => each(records), ten: () => ten };
  const names = [...Object.keys(LARGE), 'ten'].filter(name => name in contender);
  return Object.fromEntries(
    names.map(name => {
      const [run, input = () => records] = [contender[name], inputs[name]];
      return [name, () => run(input())];
    }),
  );
}
