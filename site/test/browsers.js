// Starts a browser that is on the PATH. Each gives a page with `goto` and `evaluate`, and a way to close it.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';

const pathOf = names => execSync(`which ${names} | head -1`, { encoding: 'utf8' }).trim();

async function withPuppeteer(options) {
  const defaultViewport = { width: 1280, height: 720 };
  const browser = await puppeteer.launch({ defaultViewport, ...options });
  return { page: await browser.newPage(), close: () => browser.close() };
}

export const chromium = () =>
  withPuppeteer({
    executablePath: pathOf('chromium'),
    // Chromium refuses to run as root with its sandbox on.
    args: ['--disable-component-update', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });

export const firefox = () =>
  withPuppeteer({ browser: 'firefox', executablePath: pathOf('firefox firefox-esr') });

/** Puppeteer cannot drive WebKit, so this speaks WebDriver to WebKitGTK, on a virtual screen. */
export async function webkit() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const send = async (method, path, body) => {
    const url = `http://127.0.0.1:${port}/${path}`;
    const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  const stop = () => process.kill(-driver.pid);
  try {
    await until(() => send('GET', 'status').catch(() => false));
    const session = `session/${(await send('POST', 'session', { capabilities: {} })).sessionId}`;
    const page = {
      goto: url => send('POST', `${session}/url`, { url }),
      evaluate: (work, ...args) =>
        send('POST', `${session}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
    };
    return { page, close: () => send('DELETE', session).finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Waits until a test holds, and fails after 30 seconds. */
export async function until(test, what = test) {
  for (const end = Date.now() + 30_000; !(await test()); await setTimeout(50)) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${what}`);
  }
}
