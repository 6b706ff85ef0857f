import { aggregateBy, attach, counting, desc, filterBy } from 'millrace';
import { flow, gt, median, pipe, rank, top } from 'millrace';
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
  top(10, 'flights'),
);

console.log(busiest);
