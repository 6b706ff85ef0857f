import {
  approxDistinct,
  approxQuantile,
  counting,
  filter,
  filterBy,
  flow,
  groupingBy,
  gte,
  map,
  orElseThrow,
  teeing,
  top,
  whenPresent,
} from 'millrace';
import { portable } from 'millrace/parallel';

/**
 * From the lines of a JSON Lines log to the figures for each route, from a Date on if there is one. Every part of it can merge, and none
 * grows with the log.
 */
export const report = portable(import.meta.url, since =>
  flow(
    filter(line => line.trim() !== ''),
    map(parse),
    whenPresent(since, date => filterBy(request => new Date(request.time), gte(date))),
    groupingBy(
      'route',
      teeing({
        requests: counting(),
        failures: flow(filterBy('status', gte(500)), counting()),
        users: approxDistinct(entry => entry.user),
        percentiles: flow(
          approxQuantile([0.5, 0.95, 0.99], 'ms', { interpolate: true }),
          orElseThrow(),
        ),
        slowest: top(3, 'ms'),
      }),
    ),
  ),
);

function parse(line) {
  try {
    return JSON.parse(line);
  } catch (cause) {
    throw new Error(`This line is not JSON: ${line.slice(0, 200)}`, { cause });
  }
}
