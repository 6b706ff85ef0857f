import { readFileSync } from 'node:fs';

const file = new URL('../../node_modules/vega-datasets/data/flights-20k.json', import.meta.url);
const rows = JSON.parse(readFileSync(file, 'utf8'));

/**
 * The real flights, repeated as often as it takes. A literal, as a spread gives slow shapes on Node
 * 20.
 */
function flight(id) {
  const { date, delay, distance, origin, destination } = rows[id % rows.length];
  return { id, date, delay, distance, origin, destination };
}

export const flights = count => Array.from({ length: count }, (_, id) => flight(id));

export function* generatedFlights(count) {
  for (let id = 0; id < count; id++) yield flight(id);
}
