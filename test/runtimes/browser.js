import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const POLICY = "default-src 'self'; img-src 'none'";
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Runs a script in Chromium, on a page that forbids eval, and gives what it posts to /result. */
export async function runInBrowser(script, profile) {
  const server = createServer(async (request, response) => {
    if (request.url === '/result') server.emit('result', await json(request));
    const [type, body] =
      request.url === '/page.js'
        ? ['text/javascript', script]
        : ['text/html', '<script type="module" src="/page.js"></script>'];
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  // Chromium refuses to run as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const url = `http://127.0.0.1:${server.address().port}/`;
  const browser = spawn(
    process.env.CHROMIUM ?? 'chromium',
    [...FLAGS, ...sandbox, `--user-data-dir=${profile}`, url],
    { stdio: 'ignore' },
  );
  const exited = once(browser, 'exit');
  try {
    const [result] = await once(server, 'result', { signal: AbortSignal.timeout(60_000) });
    return result;
  } finally {
    browser.kill();
    await exited;
    server.close().closeAllConnections();
  }
}
