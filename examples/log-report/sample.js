import { chunk, forEach, map, pipe, range } from 'millrace';
import { appendFileSync, writeFileSync } from 'node:fs';

const ROUTES = ['/', '/search', '/products', '/cart', '/checkout', '/account', '/café'];
const START = Date.UTC(2026, 0, 1);

/** A made-up request: the same one for the same id. */
function request(id) {
  const noise = Math.imul(id ^ (id >>> 7), 0x9e3779b1) >>> 4;
  const route = noise % ROUTES.length;
  return {
    id,
    time: new Date(START + 37 * id).toISOString(),
    route: ROUTES[route],
    status: noise % 97 < route ? 503 : 200,
    ms: Math.round(5 + (4000 * (route + 1)) / (1 + (noise % 9973) / 20)),
    user: `customer-${noise % 50_000}`,
  };
}

/** Writes a log of made-up requests, of about 110 bytes each. */
export function writeSample(path, count, firstId = 0) {
  writeFileSync(path, '');
  pipe(
    range(firstId, firstId + count),
    map(id => `${JSON.stringify(request(id))}\n`),
    chunk(10_000),
    forEach(lines => appendFileSync(path, lines.join(''))),
  );
}
