import { type Arbitrary, check, type Parameters, property, stringify } from 'fast-check';
import { fail } from '../support/checks.js';
import { areAlike } from './alike.js';

/**
 * Runs a property. On failure it throws one message with the fault, the counterexample and the
 * seed.
 */
export function forAll<A>(
  name: string,
  arbitrary: Arbitrary<A>,
  holds: (value: A) => void,
  parameters: Parameters<unknown> = {},
): void {
  const run = check(
    property(arbitrary, value => void holds(value)),
    parameters as Parameters<[A]>,
  );
  if (!run.failed) return;
  const replay = `Replay with { seed: ${run.seed} }`;
  if (!run.counterexample) {
    throw new Error(
      `${name}: gave up after ${run.numRuns} runs and ${run.numSkips} skips\n${replay}`,
    );
  }
  const cause = run.errorInstance;
  const fault = cause instanceof Violation ? cause.message : `it throws ${String(cause)}`;
  throw new Error(
    `${name}: ${fault}\nCounterexample: ${stringify(run.counterexample[0])}\n${replay}`,
    { cause },
  );
}

export function requireArbitrary(name: string, arbitrary: Arbitrary<unknown>): void {
  if (typeof arbitrary?.generate !== 'function') fail(name, 'a fast-check arbitrary', arbitrary);
}

class Violation extends Error {}

export function demand(condition: boolean, fault: string): void {
  if (!condition) throw new Violation(fault);
}

export function demandSame(
  actual: unknown,
  expected: unknown,
  fault: string,
  tolerance: number = 0,
): void {
  if (!areAlike(actual, expected, tolerance)) {
    throw new Violation(`${fault}: ${stringify(actual)} instead of ${stringify(expected)}`);
  }
}
