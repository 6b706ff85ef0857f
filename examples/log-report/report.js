import {
  counting,
  filter,
  filterBy,
  flow,
  groupingBy,
  gte,
  map,
  summarizing,
  teeing,
  top,
} from 'millrace';

/**
 * From the lines of a JSON Lines log to the figures for each route. Every part of it can merge.
 */
export default flow(
  filter(line => line.trim() !== ''),
  map(parse),
  groupingBy(
    'route',
    teeing({
      failures: flow(filterBy('status', gte(500)), counting()),
      latency: summarizing('ms'),
      slowest: top(3, 'ms'),
    }),
  ),
);

function parse(line) {
  try {
    return JSON.parse(line);
  } catch (cause) {
    throw new Error(`This line is not JSON: ${line.slice(0, 200)}`, { cause });
  }
}
