// The editor, and how it keeps a program.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { codeIn } from '../playground/sharing.js';
import { read } from '../prepare/places.js';
import { until } from './browsers.js';
import { page } from './chromium.js';
import { linkTo, playgroundIn } from './playground.js';
import { during, origin } from './server.js';

const { textsOf, waitForText, open, ending, run, printed } = playgroundIn(page);
const START = read('site/playground/start.ts');
const PRELUDE = "import { filterBy, pipe } from 'millrace';\nimport { flights } from 'flights';\n";

const inAddress = async () => codeIn(await page.evaluate(() => location.hash));
const inEditor = () => page.$$eval('.cm-line', all => all.map(line => line.textContent).join('\n'));
const shows = code => until(async () => (await inEditor()) === code, `the program ${code}`);
const back = () => page.evaluate(() => history.back());

async function type(text) {
  await page.focus('.cm-content');
  await chord('End');
  await page.keyboard.type(text);
}

async function chord(key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function visit(name, selector) {
  await page.click(`.VPNavBarMenu a[href*="${name}"]`);
  await page.waitForSelector(selector);
}

async function inNewTab(work) {
  const tab = await page.browser().newPage();
  try {
    await work(tab, playgroundIn(tab));
  } finally {
    await tab.close();
  }
}

test('it opens with a result, and a hover shows an inferred type', async () => {
  await open();
  assert.equal(await ending(), 'Done');
  assert.deepEqual(await textsOf('.results th'), [
    '',
    'origin',
    'flights',
    'late',
    'median',
    'lateRank',
  ]);
  assert.equal((await textsOf('.results tbody tr')).length, 10);

  const { x, y, height } = await (await page.$('.cm-line::-p-text(const busiest)')).boundingBox();
  await page.mouse.move(x + 80, y + height / 2, { steps: 3 });
  await waitForText('.type-tooltip', 'const busiest');
  assert.match(
    (await textsOf('.type-tooltip'))[0],
    /^const busiest: \{\s+origin: string;\s+flights: number;\s+late: number;\s+median: number;/,
  );
});

test('a type error is shown', async () => {
  await open(`${PRELUDE}pipe(flights, filterBy('dealy', 0));`);
  await waitForText('.type-error', '"dealy"');
});

test('a result is marked while the code is not what gave it', async () => {
  await open('1');
  await run();
  await type('2');
  await page.waitForSelector('.stale');
  await page.keyboard.press('Backspace');
  await page.waitForSelector('.stale', { hidden: true });
});

test('a name is completed with its import, and a column in its quotes', async () => {
  const complete = async (typed, name) => {
    await page.keyboard.type(typed);
    await (await page.waitForSelector(`.cm-completionLabel::-p-text(${name})`)).click();
  };
  await open('');
  await type('');
  await complete('pip', 'pipe');
  await complete('(fligh', 'flights');
  await complete(', countingDis', 'countingDistinct');
  await complete("('", 'origin');
  await shows(`import { flights } from 'flights';
import { countingDistinct, pipe } from 'millrace';
pipe(flights, countingDistinct('origin'))`);
});

test('Enter starts a line, and Tab accepts a completion', async () => {
  /** The editor ignores a key that comes just after its list. */
  const listed = () => page.waitForSelector('.cm-completionLabel').then(() => setTimeout(200));
  await open('');
  await type('const limit = 32');
  await setTimeout(500);
  await page.keyboard.type('\n[limit].map(r');
  await listed();
  await page.keyboard.press('Enter');
  assert.match(await inEditor(), /^const limit = 32\n\[limit\]\.map\(r\n/);

  await open('');
  await type('parseFlo');
  await listed();
  await page.keyboard.press('Tab');
  await shows('parseFloat');
});

test('the result of a program with type errors is marked', async () => {
  await open(`${PRELUDE}[...pipe(flights, filterBy('dealy', 0))].length;`);
  await run();
  await waitForText('.mistyped', 'type errors');
  await open('1');
  await run();
  assert.deepEqual(await textsOf('.mistyped'), []);
});

test('an array in a cell opens', async () => {
  await open('[{ id: 1, all: Array.from({ length: 24 }, (_, i) => 1000 + i) }];');
  await run();
  await page.click('.results td summary');
  await waitForText('.results td details', '23: 1023');
});

test('a lazy result suggests toArray()', async () => {
  await open(`${PRELUDE}pipe(flights, filterBy('delay', 0));`);
  await run();
  await waitForText('.results', 'end the pipe with toArray()');
});

test('an error after 100 prints is at the top', async () => {
  await open("for (let i = 0; i < 100; i++) console.log(i);\nthrow new Error('late');");
  await run();
  assert.match((await printed())[0], /Error: late/);
});

test('after a visit to a guide, the edits are there, and the address shares them', async () => {
  await open('');
  await type('12345');
  await visit('guide', '.vp-doc h1');
  assert.equal(await inAddress(), undefined);
  await visit('playground', '.cm-line');
  await shows('12345');
  await inNewTab(async (tab, { waitForText }) => {
    await tab.goto(await page.evaluate(() => location.href));
    await waitForText('.cm-content', '12345');
  });
});

test("Back leads from an edited example to the user's own program", async () => {
  await open('');
  await type('12345');
  await visit('cookbook', '.open-example');
  await visit('playground', '.cm-line');
  await visit('cookbook', '.open-example');
  await page.click('.open-example');
  await waitForText('.cm-content', 'import');
  await type('678');
  await back();
  await page.waitForSelector('.open-example');
  assert.equal(await inAddress(), undefined);
  await back();
  await shows('12345');
  await page.evaluate(() => history.go(2));
  await until(async () => (await inAddress())?.endsWith('678'));
});

test('a reload keeps the keys that the address does not have yet', async () => {
  await open('1');
  // With no timers, the pause never comes.
  await page.evaluate(() => void (self.setTimeout = () => 0));
  await type('2345');
  assert.equal(await inAddress(), '1');
  await page.reload();
  await shows('12345');
  assert.equal(await inAddress(), '12345');
});

test('the address changes once for a burst of keys', async () => {
  await open('');
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    self.rewrites = 0;
    history.replaceState = (...args) => (self.rewrites++, replace(...args));
  });
  await type('1234567890'.repeat(3));
  await until(async () => (await inAddress()) === '1234567890'.repeat(3));
  assert.ok((await page.evaluate(() => self.rewrites)) < 10);
});

test('"Skip to content" moves the focus, and keeps a shared program', async () => {
  await open('12345');
  await page.keyboard.press('Tab');
  assert.deepEqual(await textsOf(':focus'), ['Skip to content']);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  assert.deepEqual(await textsOf(':focus'), ['Run']);
  assert.deepEqual([await inEditor(), await inAddress()], ['12345', '12345']);
});

test('a link that was cut short gives a message, and leaves the draft alone', async () => {
  await open('');
  await type('12345');
  await page.goto(linkTo(START).slice(0, -40));
  await waitForText('.damaged', 'cut short');
  assert.equal(await inEditor(), '');
  await page.goto(`${origin}/playground.html`);
  await shows('12345');
});

test('no link passes for a program, wherever it is cut', () => {
  const { hash } = new URL(linkTo(START));
  for (let end = '#code=1'.length; end < hash.length; end++) {
    assert.throws(() => codeIn(hash.slice(0, end)));
  }
  assert.deepEqual([codeIn(hash), codeIn('#code=MSArIDE')], [START, '1 + 1']);
});

test('Reset opens the starting program, and Back undoes it for good', async () => {
  await open('');
  await type('12345');
  await page.click('.reset');
  await shows(START);
  assert.equal(await ending(), 'Done');
  await back();
  await shows('12345');
  await visit('guide', '.vp-doc h1');
  await visit('playground', '.cm-line');
  await shows('12345');
});

test("an endless loop's worker is gone once another program is opened", async () => {
  const session = await page.browser().target().createCDPSession();
  const runners = async () =>
    (await session.send('Target.getTargets')).targetInfos.filter(({ url }) =>
      url.startsWith('blob:'),
    ).length;
  await open("console.log('begun'); while (true) {}");
  await page.click('.run');
  await waitForText('.results', 'begun');
  assert.equal(await runners(), 1);
  await page.goto(linkTo('12345'));
  await until(async () => (await runners()) === 0);
});

test('a checker that cannot be loaded is reported, and Run tries again', () =>
  inNewTab(async (tab, { waitForText, ending, run }) => {
    await during('missing', '/workers/checker.js', async () => {
      await tab.goto(`${origin}/playground.html`);
      await waitForText('.verdict', 'could not be loaded');
      assert.equal(await ending(), 'Failed');
    });
    assert.equal(await run(), 'Done');
    await waitForText('.verdict', 'No type errors');
  }));

test("in the dark theme, Find's buttons have light labels on a dark ground", async () => {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await open('');
  await type('');
  await chord('f');
  const [label, ground, image] = await page.$eval('.cm-button', button => {
    const { color, backgroundColor, backgroundImage } = getComputedStyle(button);
    return [color, backgroundColor].map(rgb => Number(/\d+/.exec(rgb))).concat(backgroundImage);
  });
  assert.ok(label > 200 && ground < 60 && image === 'none');
});

test('on a phone, the result starts on the screen', async () => {
  await page.setViewport({ width: 390, height: 660 });
  await open();
  await ending();
  assert.ok(await (await page.$('.results tbody tr')).isIntersectingViewport({ threshold: 0.5 }));
});
