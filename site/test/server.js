// Serves the built site on this machine, and the playground's modules under /source/.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { SITE } from '../prepare/places.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export const asked = new Set();
const outages = new Map();

/** Does some work while a path is `'missing'`, or `'silent'`, which means that it never answers. */
export async function during(outage, path, work) {
  outages.set(path, outage);
  try {
    await work();
  } finally {
    outages.delete(path);
  }
}

const server = createServer(async (request, response) => {
  const path = new URL(request.url, origin).pathname.replace(/\/$/, '/index.html');
  asked.add(path);
  if (outages.get(path) === 'silent') return;
  const file = join(SITE, `dist${path}`.replace('dist/source/', 'playground/'));
  const body = outages.has(path) ? undefined : await readFile(file).catch(() => undefined);
  const type = TYPES[extname(path)] ?? 'text/plain';
  response.writeHead(body ? 200 : 404, { 'Content-Type': type }).end(body);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());

export const origin = `http://127.0.0.1:${server.address().port}`;
