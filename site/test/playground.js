// What a user does in the playground, in any browser.
import { hashOf } from '../playground/sharing.js';
import { until } from './browsers.js';
import { origin } from './server.js';

export const linkTo = code => `${origin}/playground.html${hashOf(code)}`;

export function playgroundIn(page) {
  const textsOf = selector =>
    page.evaluate(
      selector => [...document.querySelectorAll(selector)].map(each => each.textContent.trim()),
      selector,
    );
  const waitForText = (selector, text) =>
    until(
      async () => (await textsOf(selector)).some(each => each.includes(text)),
      `"${text}" in ${selector}`,
    );
  const press = selector =>
    page.evaluate(async selector => document.querySelector(selector).click(), selector);

  /** Opens a program, or the starting one, as on a first visit. */
  async function open(code) {
    await page.goto(`${origin}/docs/limits.html`);
    await page.evaluate(() => sessionStorage.clear());
    await page.goto(code === undefined ? `${origin}/playground.html` : linkTo(code));
    await waitForText('.verdict', 'ype errors');
  }

  /** Waits for the run to end, and gives what is said beside Run. */
  async function ending() {
    await until(async () => /^(Done|Failed|Stopped)/.test(await textsOf('.status')));
    return (await textsOf('.status'))[0];
  }

  const run = () => press('.run').then(ending);
  const printed = () => textsOf('.results :is(figure > div, .problem)');
  return { textsOf, waitForText, press, open, ending, run, printed };
}
