import {
  type Arbitrary,
  check,
  type Parameters,
  PreconditionFailure,
  property,
  readConfigureGlobal,
  type RunDetails,
  stringify,
} from 'fast-check';
import { fail } from '../support/checks.js';
import { areAlike } from './alike.js';

/**
 * fast-check's parameters, such as `seed` and `numRuns`. The `examples` are plain elements, and not tuples.
 */
export type CheckParameters<A> = Omit<Parameters<unknown>, 'examples' | 'asyncReporter'> & {
  readonly examples?: readonly A[];
};

/**
 * Runs a property. On failure it throws one message with the fault, the counterexample and the
 * seed, unless a `reporter` takes that over.
 */
export function forAll<A>(
  name: string,
  arbitrary: Arbitrary<A>,
  holds: (value: A) => void,
  parameters?: CheckParameters<A>,
): void {
  report(name, runProperty(name, arbitrary, holds, parameters), parameters);
}

export interface Outcome<A> {
  readonly run: RunDetails<[A]>;
  readonly counterexample: string;
}

export function runProperty<A>(
  name: string,
  arbitrary: Arbitrary<A>,
  holds: (value: A) => void,
  { examples = [], ...parameters }: CheckParameters<A> = {},
): Outcome<A> {
  if ('asyncReporter' in parameters) {
    fail(name, 'a reporter that is not async', parameters.asyncReporter);
  }
  let counterexample = '';
  const holdsFor = (value: A): void => {
    // The code under test may change the value. The last that fails is the one that has been shrunk most.
    const before = stringify(value);
    try {
      holds(value);
    } catch (error) {
      if (!PreconditionFailure.isFailure(error)) counterexample = before;
      throw error;
    }
  };
  const run = check(property(arbitrary, holdsFor), {
    ...(parameters as Parameters<[A]>),
    examples: examples.map((example): [A] => [example]),
  });
  return { run, counterexample };
}

export function report<A>(
  name: string,
  { run, counterexample }: Outcome<A>,
  parameters: CheckParameters<A> = {},
): void {
  const reporter = parameters.reporter ?? readConfigureGlobal().reporter;
  if (reporter) return reporter(run as never);
  if (!run.failed) return;
  const replay = `Replay with { seed: ${run.seed} }`;
  if (!run.counterexample) {
    throw new Error(
      `${name}: gave up after ${run.numRuns} runs and ${run.numSkips} skips\n${replay}`,
    );
  }
  const cause = run.errorInstance;
  const fault = cause instanceof Violation ? cause.message : `it throws ${String(cause)}`;
  throw new Error(`${name}: ${fault}\nCounterexample: ${counterexample}\n${replay}`, { cause });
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
 * Makes each of the user's `examples` into an input by `inputOf`, and all of them into one more. Before
 * those comes the simplest element alone, which is the least likely to change a state that a step shares.
 */
export function withInputs<A, Input>(
  arbitrary: Arbitrary<A>,
  parameters: CheckParameters<A> = {},
  inputOf: (elements: A[]) => Input,
): CheckParameters<Input> {
  const { examples = [], seed } = parameters;
  const simplest = check(
    property(arbitrary, () => false),
    seed === undefined ? {} : { seed },
  ).counterexample;
  const lists = [...((simplest ?? []) as A[]), ...examples].map(example => [example]);
  if (examples.length > 1) lists.push([...examples]);
  return { ...parameters, examples: lists.map(inputOf) };
}
