// The manual's pages. With SCREENSHOTS set to a folder, this also saves pictures there.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { read } from '../prepare/places.js';
import { page } from './chromium.js';
import { playgroundIn } from './playground.js';
import { origin } from './server.js';

const { textsOf, open, ending } = playgroundIn(page);
const visit = path => page.goto(`${origin}/${path}`, { waitUntil: 'networkidle0' });

test('the search finds a function', async () => {
  await visit('');
  await page.click('#local-search button');
  await (await page.waitForSelector('#localsearch-input')).type('binningBy');
  await page.waitForSelector('a.result[href$="collectors.html#binningby"]');
});

test('Install opens the steps to install', async () => {
  await visit('');
  await page.click('.front .action::-p-text(Install)');
  const command = await page.waitForSelector('.language-sh::-p-text(npm install)');
  assert.ok(await command.isIntersectingViewport());
});

test('a page can be left while its outline is still following a scroll', async () => {
  await visit('docs/cookbook.html');
  // The outline's timer is held back until the page has gone.
  await page.evaluate(() => {
    const { setTimeout } = self;
    self.timers = [];
    self.setTimeout = callback => self.timers.push(callback);
    for (let i = 0; i < 2; i++) dispatchEvent(new Event('scroll'));
    self.setTimeout = setTimeout;
  });
  await page.click('.VPNavBarTitle a');
  await page.waitForSelector('.VPDocAsideOutline', { hidden: true });
  assert.ok(await page.evaluate(() => self.timers.map(callback => callback()).length));
});

for (const [path, link, cells] of [
  ['docs/debugging.html', '.open-example', ['', 'name', 'read', 'passed']],
  ['docs/cookbook.html', '#reports ~ p .open-example', ['', 'genre', 'films', 'rating']],
]) {
  test(`the example on /${path} opens in the playground, with its table`, async () => {
    await visit(path);
    await page.click(link);
    assert.equal(await ending(), 'Done');
    assert.deepEqual(await textsOf('.results th'), cells);
  });
}

test('the example on the front page opens in the playground', async () => {
  await visit('');
  await page.click('.front .action');
  assert.equal(await ending(), 'Done');
  assert.deepEqual(await textsOf('.results figure > div'), ['{ total: 31, dearest: some(25) }']);
});

for (const theme of ['light', 'dark']) {
  test(`a result has a contrast of 4.5 in the ${theme} theme`, async () => {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
    await visit('docs/cookbook.html');
    const colours = await page.$eval('.line span::-p-text(// =>)', result => [
      getComputedStyle(result).color,
      getComputedStyle(result.closest('.language-ts')).backgroundColor,
    ]);
    const [darker, lighter] = colours.map(luminanceOf).sort((a, b) => a - b);
    assert.ok((lighter + 0.05) / (darker + 0.05) >= 4.5, `${colours}`);
  });
}

/** As WCAG defines it. */
function luminanceOf(rgb) {
  const [r, g, b] = rgb.match(/\d+/g).map(byte => {
    const share = byte / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

test('every example that is offered type-checks and runs there', async () => {
  const examples = JSON.parse(read('site/.pages/examples.json'));
  assert.ok(examples.length > 150);
  await visit('');
  const failures = await page.evaluate(async examples => {
    const { startChecker } = await import('/source/checking.js');
    const { startRun } = await import('/source/run.js');
    const { ask } = startChecker('/workers/checker.js');
    const failures = [];
    for (const code of examples) {
      const note = ({ problem }) => problem && failures.push(`${problem}\n${code}`);
      for (const { message } of await ask('errors', code)) note({ problem: message });
      const run = { url: '/workers/runner.js', script: ask('script', code), onOutput: note };
      note(await new Promise(onEnd => startRun({ ...run, onEnd })));
    }
    return failures;
  }, examples);
  assert.deepEqual(failures, []);
});

for (const [shape, width] of Object.entries({ wide: 1280, narrow: 390 })) {
  for (const theme of ['light', 'dark']) {
    test(`no page or block of code scrolls sideways on a ${shape} screen, in the ${theme} theme`, async () => {
      const check = async name => {
        const tooWide = await page.$$eval('html, pre', all =>
          all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.textContent),
        );
        assert.deepEqual(tooWide, [], name);
        const { SCREENSHOTS } = process.env;
        if (SCREENSHOTS) {
          await page.screenshot({ path: join(SCREENSHOTS, `${name}-${shape}-${theme}.png`) });
        }
      };
      await page.setViewport({ width, height: 720 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
      for (const [name, path] of Object.entries({
        front: '',
        cookbook: 'docs/cookbook.html#application-code',
        table: 'docs/from-sql.html',
        chart: 'docs/performance.html#reports',
      })) {
        await visit(path);
        await check(name);
      }
      await open();
      await ending();
      await check('playground');
    });
  }
}
