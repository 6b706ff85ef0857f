import { counting, desc, filterBy, flow, groupingBy, gt, median } from 'millrace';
import { pipe, sortBy, take, teeing, toMap } from 'millrace';
import { flights } from 'flights';

// Point at `busiest` or at `figures`, or misspell 'delay'. No type is written here.
const busiest = pipe(
  flights,
  groupingBy(
    'origin',
    teeing({
      flights: counting(),
      late: flow(filterBy('delay', gt(15)), counting()),
      median: median('delay'),
    }),
  ),
  sortBy(desc(([, figures]) => figures.flights)),
  take(10),
  toMap(),
);

console.log(busiest);
