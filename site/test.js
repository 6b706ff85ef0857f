// Drives the built site in Chromium. With SCREENSHOTS set to a folder, it also saves pictures there.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { codeIn, hashOf } from './playground/sharing.js';
import { SITE } from './prepare/places.js';

const DIST = join(SITE, 'dist');
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const asked = new Set();
const missing = new Set();
const server = createServer(async (request, response) => {
  const path = new URL(request.url, origin).pathname.replace(/\/$/, '/index.html');
  asked.add(path);
  const body = missing.has(path)
    ? undefined
    : await readFile(join(DIST, path)).catch(() => undefined);
  response
    .writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' })
    .end(body);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

const browser = await puppeteer.launch({
  executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
  // Chromium refuses to run as root with its sandbox on.
  args: ['--disable-component-update', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  defaultViewport: { width: 1280, height: 720 },
});
after(async () => {
  await browser.close();
  server.close();
});

const page = await browser.newPage();
const faults = [];
page.on('pageerror', error => faults.push(error.message));
page.on(
  'request',
  request =>
    /^(data:|blob:)/.test(request.url()) ||
    request.url().startsWith(origin) ||
    faults.push(request.url()),
);
page.on('response', response => response.ok() || faults.push(response.url()));

const textsOf = selector => page.$$eval(selector, all => all.map(element => element.textContent));
const waitForText = (selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    {},
    selector,
    text,
  );

async function open(code) {
  await page.goto(`${origin}/docs/limits.html`);
  await page.evaluate(() => sessionStorage.clear());
  await page.goto('about:blank');
  await page.goto(`${origin}/playground.html${code === undefined ? '' : hashOf(code)}`);
  await waitForText('.verdict', 'ype errors');
}

async function run() {
  await page.click('.playground header button');
  await page.waitForSelector('.results > :not(.hint)');
  await page.waitForSelector('.playground header button:enabled');
}

async function pointAt(word) {
  const name = await page.waitForSelector(`.cm-line::-p-text(const ${word})`);
  const { x, y, height } = await name.boundingBox();
  await page.mouse.move(x + 80, y + height / 2, { steps: 3 });
  await page.waitForSelector('.type-tooltip');
}

test('the search finds a function', async () => {
  await page.goto(origin, { waitUntil: 'networkidle0' });
  await page.click('#local-search button');
  await (await page.waitForSelector('#localsearch-input')).type('binningBy');
  await page.waitForSelector('a.result[href$="collectors.html#binningby"]');
});

test('a hover shows an inferred type, and a run a table', async () => {
  await open();
  await pointAt('busiest');
  assert.match(
    (await textsOf('.type-tooltip'))[0],
    /^const busiest: \{\s+origin: string;\s+flights: number;\s+late: number;\s+median: number;/,
  );
  await run();
  assert.deepEqual(await textsOf('.results th'), [
    '',
    'origin',
    'flights',
    'late',
    'median',
    'lateRank',
  ]);
  assert.equal((await textsOf('.results tbody tr')).length, 10);
});

test('a type error is shown, and the code is kept in the address', async () => {
  await open("import { filterBy, pipe } from 'millrace';\nimport { flights } from 'flights';\n");
  const before = await page.evaluate(() => location.hash);
  await page.click('.cm-line:last-child');
  await page.keyboard.sendCharacter("pipe(flights, filterBy('dealy', 0));");
  await waitForText('.type-error', 'the elements have no property dealy');
  await page.waitForFunction(before => location.hash !== before, {}, before);
  assert.match(codeIn(await page.evaluate(() => location.hash)), /'dealy'/);
});

test('shared code runs only on a click, and its result is text', async () => {
  const markup = '<img src=x><b>é</b>';
  await open(`[{ '${markup}': '${markup}' }];\n'${markup}';`);
  assert.deepEqual(await textsOf('.results figure'), []);
  await run();
  assert.deepEqual(await textsOf('.results :is(th, td, figure > div)'), [
    '',
    markup,
    '0',
    `"${markup}"`,
    `"${markup}"`,
  ]);
  assert.deepEqual(await textsOf('.results :is(img, b)'), []);
});

test('an endless pipeline is stopped with a message', async () => {
  await open(
    "import * as m from 'millrace';\nm.range(0, Infinity);\nm.pipe(m.range(0, Infinity), m.counting());",
  );
  await run();
  assert.match((await textsOf('.results figure'))[0], /Lazy \| range/);
  assert.match((await textsOf('.results .problem'))[0], /^Stopped after 3 seconds.*slow.*endless/);
});

test('what is printed after the last statement is shown', async () => {
  await open(`import * as m from 'millrace';
m.pipe([1], m.mapAsync(async n => n + 1), m.collectAsync(m.toArray())).then(console.log);
const later = setTimeout(() => console.log('later'), 200);
clearTimeout(setTimeout(() => console.log('never'), 60_000));`);
  await run();
  assert.deepEqual(await textsOf('.results :is(figure > div, .problem)'), ['[2]', '"later"']);
});

test("the front page's example opens in the playground, and runs", async () => {
  await page.goto(origin, { waitUntil: 'networkidle0' });
  await page.click('.front .action');
  await waitForText('.verdict', 'No type errors');
  await run();
  assert.deepEqual(await textsOf('.results th'), ['', 'origin', 'count', 'delay', 'place']);
});

test('edits outlive a visit to a guide, and the address changes once for a burst of keys', async () => {
  await open('');
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    self.rewrites = 0;
    history.replaceState = (...args) => (self.rewrites++, replace(...args));
  });
  await page.click('.cm-line');
  await page.keyboard.type('1234567890'.repeat(3));
  assert.ok((await page.evaluate(() => self.rewrites)) < 10);
  await page.click('.VPNavBarMenu a[href*="cookbook"]');
  await page.waitForSelector('.vp-doc h1');
  await page.click('.VPNavBarMenu a[href*="playground"]');
  await waitForText('.cm-content', '1234567890'.repeat(3));
});

test('an error has its line, also in a timer, and every console method shows', async () => {
  await open(`import { none } from 'fp-ts/Option';
interface Gone {}

console.debug(none);
console.dir(2);
void setTimeout(() => {
  throw new Error('late');
});
void setTimeout(() => console.log(3), 50);
JSON.parse('');`);
  assert.deepEqual(await textsOf('.type-error'), []);
  await run();
  assert.deepEqual(await textsOf('.results :is(figure > div, .problem)'), [
    'none',
    '2',
    'Line 10: SyntaxError: Unexpected end of JSON input',
    'Line 7: Error: late',
    '3',
  ]);
});

test('later rows and long strings can be opened', async () => {
  await open(
    "Array.from({ length: 150 }, (_, n) => ({ n, text: 'a'.repeat(n ? 1 : 300) + 'z' }));",
  );
  await run();
  assert.equal((await textsOf('.results tbody tr')).length, 100);
  await page.click('.results .more');
  await page.waitForSelector('.results tbody tr:nth-child(150)');
  assert.deepEqual(await textsOf('.results td details > div'), [`${'a'.repeat(300)}z`]);
});

test('a checker that cannot be loaded is reported', async () => {
  const other = await browser.newPage();
  missing.add('/workers/checker.js');
  try {
    await other.setCacheEnabled(false);
    await other.goto(`${origin}/playground.html`);
    await other.waitForSelector('.verdict::-p-text(could not be loaded)');
  } finally {
    missing.clear();
    await other.close();
  }
});

test('-0 is shown as such, and a column may have any name', async () => {
  await open('[{ valueOf: -0 }, { constructor: 1 }];');
  await run();
  assert.deepEqual(await textsOf('.results :is(th, td)'), [
    ...['', 'valueOf', 'constructor'],
    ...['0', '-0', ''],
    ...['1', '', '1'],
  ]);
});

test("code has neither the site's origin nor a way to reach it", async () => {
  const url = JSON.stringify(`${origin}/reached.js`);
  await open(`origin;
const attempts: (() => unknown)[] = [
  () => fetch(${url}, { mode: 'no-cors' }),
  () => importScripts(${url}),
  () => eval('import(${url})'),
  () => indexedDB.open('a'),
];
await Promise.all(attempts.map(async attempt => attempt()).map(outcome => outcome.then(() => 1, () => 0)));`);
  await run();
  assert.deepEqual(await textsOf('.results figure > div'), ['"null"', '[0, 0, 0, 0]']);
  assert.equal(asked.has('/reached.js'), false);
});

test("explain's counts are a table", async () => {
  await page.goto(`${origin}/docs/debugging.html`, { waitUntil: 'networkidle0' });
  await page.click('.open-example');
  await waitForText('.verdict', 'No type errors');
  await run();
  assert.deepEqual(await textsOf('.results th'), ['', 'name', 'read', 'passed']);
});

test('an example of the manual opens in the playground', async () => {
  await page.goto(`${origin}/docs/cookbook.html`, { waitUntil: 'networkidle0' });
  await page.click('#reports ~ p .open-example');
  await waitForText('.verdict', 'No type errors');
  await run();
  assert.deepEqual((await textsOf('.results td')).slice(0, 4), ['0', '"Drama"', '3', '7.5']);
});

test('every example that is offered type-checks and runs there', async () => {
  const examples = readdirSync(DIST, { recursive: true })
    .filter(name => name.endsWith('.html'))
    .flatMap(name => readFileSync(join(DIST, name), 'utf8').match(/#code=[\w-]+/g) ?? [])
    .map(codeIn);
  assert.ok(examples.length > 150);
  await page.goto(origin);
  const failures = await page.evaluate(
    async (source, examples) => {
      const { startChecker, runScript } = await import(
        `data:text/javascript,${encodeURIComponent(source)}`
      );
      const { ask } = startChecker('/workers/checker.js');
      const failures = [];
      for (const code of examples) {
        const fail = problem => problem && failures.push(`${problem}\n${code}`);
        for (const { message } of await ask('errors', code)) fail(message);
        await runScript('/workers/runner.js', await ask('script', code), output =>
          fail(output.problem),
        );
      }
      return failures;
    },
    readFileSync(join(SITE, 'playground/workers.js'), 'utf8'),
    examples,
  );
  assert.deepEqual(failures, []);
});

for (const [shape, width] of Object.entries({ wide: 1280, narrow: 390 })) {
  for (const theme of ['light', 'dark']) {
    test(`no page is wider than a ${shape} screen, in the ${theme} theme`, async () => {
      const check = async name => {
        assert.equal(
          await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
          true,
          name,
        );
        const { SCREENSHOTS } = process.env;
        if (SCREENSHOTS) {
          await page.screenshot({ path: join(SCREENSHOTS, `${name}-${shape}-${theme}.png`) });
        }
      };
      await page.setViewport({ width, height: shape === 'wide' ? 720 : 1000 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
      for (const [name, path] of Object.entries({ front: '', cookbook: 'docs/cookbook.html' })) {
        await page.goto(`${origin}/${path}`);
        await check(name);
      }
      await open();
      await run();
      if (shape === 'wide') await pointAt('busiest');
      await check('playground');
    });
  }
}

test('no page has thrown, missed a file, or asked another host', () => {
  assert.deepEqual(faults, []);
});
