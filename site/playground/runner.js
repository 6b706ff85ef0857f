// The worker that runs one script, and is then thrown away.
/* global FLIGHTS */
import * as E from 'fp-ts/Either';
import * as O from 'fp-ts/Option';
import * as millrace from 'millrace';
import * as compile from 'millrace/compile';
import { displayOf } from './display.js';
import { idle, waitFor } from './pending.js';

/** An endless loop that prints would else flood the page before it is stopped. */
const MAX_OUTPUTS = 100;

const MODULES = new Map([
  ['millrace', millrace],
  ['millrace/compile', compile],
  ['flights', { flights: FLIGHTS }],
  ['fp-ts/Option', O],
  ['fp-ts/Either', E],
  ['fp-ts/lib/Option.js', O],
  ['fp-ts/lib/Either.js', E],
]);

function require(name) {
  if (MODULES.has(name)) return MODULES.get(name);
  throw new Error(`There is no "${name}" here, only ${[...MODULES.keys()].join(', ')}`);
}

let outputs = 0;
function print(label, value) {
  if (outputs++ < MAX_OUTPUTS) postMessage({ label, ...displayOf(value) });
  else if (outputs === MAX_OUTPUTS + 1) {
    postMessage({ problem: `Only the first ${MAX_OUTPUTS} values are shown.` });
  }
}

function show(value, line) {
  if (value instanceof Promise) waitFor(value.then(result => show(result, line), report));
  else if (value !== undefined) print(`Line ${line}`, value);
}

/** The line of the user's code for each line of the script. */
let lines = [];

function report(error) {
  const [, position] = /playground\.js:(\d+)/.exec(error?.stack) ?? [];
  // A function that is made from text has two lines before that text.
  const line = lines[position - 3];
  postMessage({ problem: line ? `Line ${line}: ${error}` : String(error) });
}

for (const method of ['log', 'debug', 'dir', 'info', 'warn', 'error', 'table']) {
  console[method] = (...values) => values.forEach(value => print(`console.${method}`, value));
}
self.addEventListener('error', event => {
  event.preventDefault();
  report(event.error ?? event.message);
});
self.onunhandledrejection = ({ reason }) => report(reason);

self.onmessage = async ({ data: script }) => {
  ({ lines } = script);
  const AsyncFunction = (async () => {}).constructor;
  postMessage({ hasBegun: true });
  try {
    await new AsyncFunction(
      'require',
      'exports',
      '$show',
      `${script.text}\n//# sourceURL=playground.js`,
    )(require, {}, show);
  } catch (error) {
    report(error);
  }
  await idle();
  postMessage({ isDone: true });
};
