import { type Arbitrary, check, type Parameters, property, sample, stringify } from 'fast-check';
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

/** A broken rule, as opposed to an error of the code under test. */
export class Violation extends Error {}

export function demand(condition: boolean, fault: string): void {
  if (!condition) throw new Violation(fault);
}

export function demandSame(
  actual: unknown,
  expected: unknown,
  fault: string,
  tolerance: number = 0,
  onHidden?: () => void,
): void {
  if (!areAlike(actual, expected, tolerance, onHidden)) {
    throw new Violation(`${fault}: ${stringify(actual)} instead of ${stringify(expected)}`);
  }
}

/**
 * The user's `examples` are elements, as they are for predicates. This makes each into an input by
 * `inputOf`, and all of them into one more. An array among elements that are no arrays is an input already.
 */
export function withInputs(
  parameters: Parameters<unknown> | undefined,
  arbitrary: Arbitrary<unknown>,
  inputOf: (elements: unknown[]) => unknown,
): Parameters<unknown> | undefined {
  if (!parameters?.examples?.length) return parameters;
  const examples = (parameters.examples as unknown[][]).map(([example]) => example);
  const areArraysElements = sample(arbitrary, { seed: 0 }).some(Array.isArray);
  const isInput = (example: unknown): boolean => Array.isArray(example) && !areArraysElements;
  const elements = examples.filter(example => !isInput(example));
  const inputs = examples.map(example => (isInput(example) ? example : inputOf([example])));
  if (elements.length > 1) inputs.push(inputOf(elements));
  return { ...parameters, examples: inputs.map(input => [input]) };
}
