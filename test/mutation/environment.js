import { Script, createContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** Several times as long as the slowest test takes. */
const TIME_LIMIT = 6000;

/** These tests run the built package in a process of its own, where no mutant reaches. */
const isAboutMemory = test => /\bMB heap\b|\bheap of \d+ MB\b/.test(test.name);

const call = new Script('fn()');
const context = createContext();

/**
 * Makes an endless loop fail its test. Jest's own timeout cannot interrupt one, and Stryker's waits for
 * longer than all the tests take together.
 */
const withTimeLimit = fn => () =>
  call.runInContext(Object.assign(context, { fn }), { timeout: TIME_LIMIT });

/**
 * Stryker picks the tests that reach a mutant with the pattern `(one name)|(another)`. With thousands of
 * names, that takes longer to match than the tests take to run, and the run times out.
 */
function asLookUp({ source }) {
  const unescaped = name => name.replace(/\\(.)/g, (_, next) => (next === 'n' ? '\n' : next));
  const names = new Set(source.slice(1, -1).split(')|(').map(unescaped));
  return { test: name => names.has(name) };
}

/** Spends no more time on a mutant than it takes to kill it. */
export default class extends TestEnvironment {
  hasFailed = false;

  handleTestEvent({ name, test }, state) {
    if (name === 'run_start') state.testNamePattern &&= asLookUp(state.testNamePattern);
    if (name === 'test_fn_failure') this.hasFailed = true;
    if (name !== 'test_start') return;
    if (this.hasFailed || isAboutMemory(test)) test.mode = 'skip';
    else test.fn = withTimeLimit(test.fn);
  }
}
