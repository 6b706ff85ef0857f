// How a program runs, and what it shows, in each engine.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { hashOf } from '../playground/sharing.js';
import { chromium, firefox, webkit } from './browsers.js';
import { playgroundIn } from './playground.js';
import { asked, during, origin } from './server.js';

for (const launch of [chromium, firefox, webkit]) {
  describe(launch.name, () => {
    let page, close, textsOf, waitForText, press, open, ending, run, printed;
    before(async () => {
      ({ page, close } = await launch());
      ({ textsOf, waitForText, press, open, ending, run, printed } = playgroundIn(page));
      await open('');
    });
    after(() => close());

    /** Follows a link to a program, from the playground. */
    async function follow(code) {
      await page.evaluate(hash => void (location.hash = hash), hashOf(code));
      await waitForText('.cm-content', code.split('\n')[0]);
    }
    const runOf = code => follow(code).then(run);
    const sandboxes = async () => (await textsOf('iframe')).length;

    test("a stranger's code runs only on a click, and its result is text", async () => {
      const markup = '<img src=x><b>é</b>';
      await follow(`[{ '${markup}': '${markup}' }];\n'${markup}';`);
      assert.deepEqual(await textsOf('.status'), ['']);
      assert.equal(await run(), 'Done');
      assert.deepEqual(await textsOf('.results :is(th, td, figure > div)'), [
        ...['', markup],
        ...['0', `"${markup}"`],
        `"${markup}"`,
      ]);
      assert.deepEqual(await textsOf('.results :is(img, b)'), []);
    });

    test("code has neither the site's origin nor a way to reach it", async () => {
      const url = JSON.stringify(`${origin}/reached.js`);
      await runOf(`origin;
const attempts: (() => unknown)[] = [
  () => fetch(${url}, { mode: 'no-cors' }),
  () => importScripts(${url}),
  () => eval('import(${url})'),
  () => indexedDB.open('a'),
];
await Promise.all(attempts.map(async attempt => attempt()).map(outcome => outcome.then(() => 1, () => 0)));`);
      assert.deepEqual(await printed(), ['"null"', '[0, 0, 0, 0]']);
      assert.equal(asked.has('/reached.js'), false);
    });

    test('an endless pipeline is stopped with a message', async () => {
      const status = await runOf(
        "import * as m from 'millrace';\nm.range(0, Infinity);\nm.pipe(m.range(0, Infinity), m.counting());",
      );
      assert.equal(status, 'Stopped after 3 seconds');
      const [problem, value] = await printed();
      assert.match(problem, /slow.*endless/);
      assert.match(value, /Lazy \| range/);
      assert.equal(await sandboxes(), 0);
    });

    for (const [what, statement] of Object.entries({
      numbers: 'console.log(n++)',
      tables: 'console.log(rows)',
    })) {
      test(`an endless loop that prints ${what} is stopped, and fills only so much of the page`, async () => {
        const status = await runOf(
          `for (let n = 0, rows = Array(9999).fill({ a: 1, b: 2 }); ; ) ${statement};`,
        );
        assert.equal(status, 'Stopped after 3 seconds');
        assert.match((await textsOf('.results figure')).at(-1), /^Only the first 100 are shown/);
        assert.ok((await textsOf('.results *')).length < 3000);
      });
    }

    test('a loop ends when Stop is pressed, or another program is opened', async () => {
      await follow("console.log('begun'); while (true) {}");
      await press('.run');
      await waitForText('.results', 'begun');
      await press('.run');
      assert.deepEqual([await ending(), await sandboxes()], ['Stopped', 0]);

      await press('.run');
      await waitForText('.results', 'begun');
      await follow('6 * 7;');
      assert.deepEqual(
        [await textsOf('.run'), await printed(), await sandboxes()],
        [['Run'], [], 0],
      );
      assert.deepEqual([await run(), await printed()], ['Done', ['42']]);
    });

    for (const [outage, message] of Object.entries({
      missing: /^The runner could not be loaded/,
      silent: /^The runner has not loaded in 15 seconds/,
    })) {
      test(`a runner that is ${outage} is reported, and the next run works`, async () => {
        await during(outage, '/workers/runner.js', async () => {
          assert.equal(await runOf(`'${outage}';`), 'Failed');
          assert.match((await printed())[0], message);
        });
        assert.deepEqual([await run(), await printed()], ['Done', [`"${outage}"`]]);
      });
    }

    test('what is printed after the last statement is shown', async () => {
      await runOf(`import { collectAsync, mapAsync, pipe, toArray } from 'millrace';
pipe([1], mapAsync(async n => n + 1), collectAsync(toArray())).then(console.log);
const later = setTimeout(() => console.log('later'), 200);
clearTimeout(setTimeout(() => console.log('never'), 60_000));`);
      assert.deepEqual(await printed(), ['[2]', 'later']);
    });

    test('an error in a timer is shown too, and so is every console method', async () => {
      const status = await runOf(`import { none } from 'fp-ts/Option';
interface Gone {}

console.debug(none);
console.dir(2);
void setTimeout(() => {
  throw new Error('late');
});
void setTimeout(() => console.log(3), 50);
throw new RangeError('soon');`);
      assert.equal(status, 'Failed');
      // WebKit's stacks have no lines for code that was made from text.
      const at = line => (launch === webkit ? '' : `Line ${line}: `);
      assert.deepEqual(await printed(), [
        `${at(10)}RangeError: soon`,
        `${at(7)}Error: late`,
        'none',
        '2',
        '3',
      ]);
    });

    test('anything that is thrown is shown', async () => {
      for (const [thrown, text] of [
        ['{ code: 42 }', '{ code: 42 }'],
        ["''", '""'],
        ['undefined', 'undefined'],
      ]) {
        assert.equal(await runOf(`throw ${thrown};`), 'Failed');
        assert.deepEqual(await printed(), [`Uncaught ${text}`]);
      }
    });

    test('one call of console.log is one block', async () => {
      await runOf("console.log('total:', 5, 'rows');\nconsole.log('all:', [{ a: 1 }]);");
      assert.deepEqual(await textsOf('.results figure'), [
        'console.logtotal: 5 rows',
        'console.logall:a01',
      ]);
    });

    test('a long result has its true count', async () => {
      await runOf(
        'console.log(Array.from({ length: 100_000 }, (_, n) => ({ n })));\nnew Set(Array(100_000).keys());',
      );
      for (const text of await textsOf('.shown')) assert.match(text, /^25 of 100,000 shown/);
      assert.equal((await textsOf('.shown')).length, 2);
      await runOf('for (let n = 0; n < 100_000; n++) console.log(n);');
      assert.deepEqual(await textsOf('.count'), ['The code printed 100,000 times.']);
    });

    test('later rows and long strings can be opened', async () => {
      await runOf(
        "Array.from({ length: 40 }, (_, n) => ({ n, text: 'a'.repeat(n ? 1 : 300) + 'z' }));",
      );
      await press('.results .more');
      assert.equal((await textsOf('.results tbody tr')).length, 40);
      assert.deepEqual(await textsOf('.shown'), []);
      await press('.results td summary');
      await waitForText('.results td details > div', `${'a'.repeat(300)}z`);
    });

    test('-0 is shown as such, and a column may have any name', async () => {
      await runOf('[{ valueOf: -0 }, { constructor: 1 }];');
      assert.deepEqual(await textsOf('.results :is(th, td)'), [
        ...['', 'valueOf', 'constructor'],
        ...['0', '-0', ''],
        ...['1', '', '1'],
      ]);
    });
  });
}
