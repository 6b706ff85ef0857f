import { aggregateBy, attach, counting, desc, filterBy, flow, gt } from 'millrace';
import { median, pipe, rank, sortBy, take, toArray } from 'millrace';
import { flights } from 'flights';

// Point at `busiest`, or misspell 'delay'. No type is written here.
const busiest = pipe(
  flights,
  aggregateBy('origin', {
    flights: counting(),
    late: flow(filterBy('delay', gt(15)), counting()),
    median: median('delay'),
  }),
  attach({ lateRank: rank(desc('late')) }),
  sortBy(desc('flights')),
  take(10),
  toArray(),
);

console.log(busiest);
