// The worker that runs one script, and is then thrown away.
/* global FLIGHTS */
import * as E from 'fp-ts/Either';
import * as O from 'fp-ts/Option';
import * as millrace from 'millrace';
import * as compile from 'millrace/compile';
import { displayOf, displaysOf, textOfThrown } from './display.js';
import { idle, waitFor, watchTimers } from './pending.js';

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

/** The way to the page. The script cannot reach it. */
let port;
/** The line of the user's code for each line of the script. */
let lines = [];
let [count, problems] = [0, 0];

const send = output => port.postMessage({ kind: 'output', output });

function print(label, partsOf) {
  if (++count <= MAX_OUTPUTS) send({ label, parts: partsOf() });
  else if (count === MAX_OUTPUTS + 1) send({ label: `Only the first ${MAX_OUTPUTS} are shown.` });
}

function show(value, line) {
  if (value instanceof Promise) waitFor(value.then(result => show(result, line), report));
  else if (value !== undefined) print(`Line ${line}`, () => [displayOf(value)]);
}

function report(thrown) {
  if (++problems > MAX_OUTPUTS) return;
  const [, position] = /playground\.js:(\d+)/.exec(thrown?.stack) ?? [];
  // A function that is made from text has two lines before that text.
  const line = lines[position - 3];
  send({ problem: (line ? `Line ${line}: ` : '') + textOfThrown(thrown) });
}

for (const method of ['log', 'debug', 'dir', 'info', 'warn', 'error', 'table']) {
  console[method] = (...values) => print(`console.${method}`, () => displaysOf(values));
}
watchTimers(report);
self.addEventListener('error', event => {
  event.preventDefault();
  report(event.error ?? new Error(event.message));
});
self.onunhandledrejection = ({ reason }) => report(reason);

async function run({ data: script }) {
  ({ lines } = script);
  const AsyncFunction = (async () => {}).constructor;
  port.postMessage({ kind: 'begun' });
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
  port.postMessage({ kind: 'ended', count, hasFailed: problems > 0 });
}

self.onmessage = ({ ports }) => {
  [port] = ports;
  port.onmessage = run;
};
