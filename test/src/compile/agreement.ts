import fc from 'fast-check';
import * as m from 'millrace';
import { smallIntegers } from '../../contract/vocabulary.js';
import { effort } from '../../support/effort.js';
import { failingAfter } from '../../support/sources.js';
import { isCalledByGeneratedCode } from './generated.js';
import { programs } from './programs.js';

/** A source that logs its reads and its closing. */
const logged = (values, log) => ({
  [Symbol.iterator]() {
    const iterator = values[Symbol.iterator]();
    return {
      next: () => (log.push('next'), iterator.next()),
      return: () => (log.push('return'), {}),
    };
  },
});

export const sources = {
  array: numbers => [...numbers],
  'typed array': numbers => Int8Array.from(numbers),
  Set: numbers => new Set(numbers),
  range: numbers => m.range(6, 6 - Math.min(7, numbers.length), -1),
  iterator: logged,
  'failing iterator': (numbers, log) => logged(failingAfter(numbers, 'from the source'), log),
  view: (numbers, log) => m.pipe(logged(numbers, log), m.chunk(2), m.flatten()),
};

/** Runs a program, whose callback throws at the `fatal`th call. It gives all that can be observed. */
function observe(run, program, source, numbers, fatal) {
  const log = [];
  let calls = 0;
  let isGenerated = false;
  const steps = program(callback => (...args) => {
    // A view or a function in an argument is fresh in each run.
    log.push([String(callback), fc.stringify(args.filter(arg => typeof arg !== 'function'))]);
    isGenerated ||= isCalledByGeneratedCode();
    if (calls++ === fatal) throw 'from a callback';
    return callback(...args);
  });
  let outcome;
  try {
    outcome = { result: run(sources[source](numbers, log), steps) };
  } catch (error) {
    outcome = { error: String(error) };
  }
  return { seen: { outcome, log }, isGenerated };
}

const RUNS = effort(700);
const runs = fc.tuple(
  programs,
  fc.constantFrom(...Object.keys(sources)),
  fc.array(smallIntegers, { minLength: 4, maxLength: 14 }),
  fc.oneof(fc.constant(-1), fc.nat(40)),
);

/** Holds two ways to run a program to the same results, errors, callbacks and closes. */
export function expectAgreement(generated, closures) {
  const taken = Object.fromEntries(Object.keys(sources).map(source => [source, 0]));
  fc.assert(
    fc.property(runs, run => {
      const [actual, expected] = [observe(generated, ...run), observe(closures, ...run)];
      expect(actual.seen).toEqual(expected.seen);
      expect(expected.isGenerated).toBe(false);
      if (actual.isGenerated) taken[run[1]]++;
    }),
    RUNS,
  );
  // The other runs end within their first elements, or call nothing back.
  for (const count of Object.values(taken)) expect(count).toBeGreaterThan(RUNS.numRuns / 23);
}
