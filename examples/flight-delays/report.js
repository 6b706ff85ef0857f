import {
  binningBy,
  counting,
  desc,
  flow,
  groupingBy,
  map,
  orElseThrow,
  quantile,
  rollingBy,
  sortBy,
  summing,
  teeing,
  toArray,
} from 'millrace';
import { compile } from 'millrace/compile';

const DAY = 86_400_000;
const EDGES = [-30, -20, -10, 0, 10, 20, 30, 45, 60, 90, 120, 180];

/** For each day, the mean delay of the flights of the week that ends with it. */
const weeklyMeans = flow(
  groupingBy(
    flight => flight.date.slice(0, 10).replaceAll('/', '-'),
    teeing({ flights: counting(), delay: summing('delay') }),
  ),
  map(([date, totals]) => ({ date, ...totals })),
  sortBy('date'),
  rollingBy(
    day => Date.parse(day.date),
    7 * DAY,
    teeing(summing('delay'), summing('flights'), (delay, flights) => delay / flights),
  ),
  map(([{ date }, weeklyMean]) => ({ date, weeklyMean })),
  toArray(),
);

/** Each airport's figures, busiest first, a histogram of all delays and their course, in one pass. */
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
    days: weeklyMeans,
  }),
);
