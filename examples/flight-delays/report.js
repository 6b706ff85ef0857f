import {
  binningBy,
  counting,
  desc,
  flow,
  groupingBy,
  map,
  orElseThrow,
  quantile,
  sortBy,
  teeing,
  toArray,
} from 'millrace';
import { compile } from 'millrace/compile';

const EDGES = [-30, -20, -10, 0, 10, 20, 30, 45, 60, 90, 120, 180];

/** Each airport's figures, busiest first, and a histogram of all delays, in one pass. */
export const delayReport = compile(
  teeing({
    origins: flow(
      groupingBy(
        'origin',
        teeing({
          flights: counting(),
          delays: flow(quantile([0.5, 0.95], 'delay'), orElseThrow()),
        }),
      ),
      map(
        ([
          origin,
          {
            flights,
            delays: [median, p95],
          },
        ]) => ({ origin, flights, median, p95 }),
      ),
      sortBy(desc('flights'), 'origin'),
      toArray(),
    ),
    histogram: binningBy('delay', EDGES, counting()),
  }),
);
