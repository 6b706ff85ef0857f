import {
  aggregateBy,
  attach,
  averaging,
  binningBy,
  counting,
  desc,
  flow,
  lag,
  map,
  median,
  quantile,
  rank,
  rollingBy,
  sortBy,
  summing,
  teeing,
  toArray,
} from 'millrace';
import { compile } from 'millrace/compile';

const DAY = 86_400_000;
const EDGES = [-30, -20, -10, 0, 10, 20, 30, 45, 60, 90, 120, 180];

/** Each airport's delays and its rank by the worst of them, busiest first. */
const origins = flow(
  aggregateBy('origin', {
    flights: counting(),
    median: median('delay'),
    p95: quantile(0.95, 'delay'),
  }),
  attach({ rank: rank(desc('p95')) }),
  sortBy(desc('flights'), 'origin'),
  toArray(),
);

/** Each day's mean delay, its change from the day before, and the mean of the week that it ends. */
const days = flow(
  aggregateBy(
    { date: flight => flight.date.slice(0, 10).replaceAll('/', '-') },
    { flights: counting(), delay: summing('delay'), mean: averaging('delay') },
  ),
  sortBy('date'),
  attach({
    before: lag('mean'),
    weeklyMean: rollingBy(
      day => Date.parse(day.date),
      7 * DAY,
      teeing(summing('delay'), summing('flights'), (delay, flights) => delay / flights),
    ),
  }),
  map(({ date, mean, before, weeklyMean }) => ({
    date,
    mean,
    change: before === undefined ? undefined : mean - before,
    weeklyMean,
  })),
  toArray(),
);

/** The airports, a histogram of all delays, and the days, in one pass. */
export const delayReport = compile(
  teeing({ origins, histogram: binningBy('delay', EDGES, counting()), days }),
);
