import {
  Arbitrary,
  PreconditionFailure,
  readConfigureGlobal,
  type Random,
  type Stream,
  type Value,
} from 'fast-check';
import { requireFunction } from '../support/checks.js';
import { requireSync } from '../support/promises.js';
import type { Step } from '../types/steps.js';
import { addSample, searchBoundaries, type Samples, type Search } from './boundaries.js';
import { constantsOf } from './constants.js';
import { report, requireArbitrary, runProperty, type CheckParameters } from './property.js';

/** The search may make this many values for each random one. It tries only some of them. */
const SEARCH_SHARE = 25;

/** What came of a check that did not throw. */
export interface Tally {
  readonly count: number;
  /** For each predicate, whether it ever held. */
  readonly haveHeld: boolean[];
}

/** Shows `judge` which of the predicates hold: for random values, and then at the boundaries between those. */
export function checkVerdicts<A>(
  name: string,
  arbitrary: Arbitrary<A>,
  tests: readonly Step<A, unknown>[],
  given: CheckParameters<A> | undefined,
  judge: (verdicts: boolean[]) => void,
): Tally | undefined {
  requireArbitrary(name, arbitrary);
  for (const test of tests) requireFunction(name, test);
  // A predicate is cheap, so it gets ten times the usual runs.
  const parameters = { ...given, numRuns: given?.numRuns ?? readConfigureGlobal().numRuns ?? 1000 };
  const tally = { count: 0, haveHeld: tests.map(() => false) };
  const holds = (value: A): string => {
    const verdicts = tests.map((test, at) => {
      const verdict = test(value);
      requireSync(name, "check an async predicate with fast-check's asyncProperty", verdict);
      tally.haveHeld[at] ||= !!verdict;
      return !!verdict;
    });
    tally.count++;
    judge(verdicts);
    return verdicts.join();
  };

  const samples: Samples<A> = new Map();
  let latest: Value<A> | undefined;
  let random: Random | undefined;
  const watched = new Generating(
    arbitrary,
    (source, bias) => (latest = arbitrary.generate((random = source), bias)),
  );
  let outcome = runProperty(
    name,
    watched,
    value => {
      const verdict = holds(value);
      if (latest) addSample(samples, verdict, latest);
      latest = undefined;
    },
    parameters,
  );

  const constants = tests.flatMap(test => constantsOf(test));
  const budget = SEARCH_SHARE * parameters.numRuns;
  const fault =
    random &&
    !outcome.run.failed &&
    faultAtBoundaries({ arbitrary, constants, random, budget }, samples, holds);
  if (fault) {
    // fast-check shrinks and reports it, as it would a random value. The seed replays the whole search.
    const again = { ...parameters, seed: outcome.run.seed, numRuns: 1, examples: [], path: '' };
    outcome = runProperty(
      name,
      new Generating(arbitrary, () => fault.value),
      value => {
        holds(value);
        // A predicate that changes its argument, or has a memory, may not fail a second time.
        if (value === fault.value.value) throw fault.error;
      },
      again,
    );
  }
  report(name, outcome, parameters);
  return outcome.run.failed ? undefined : tally;
}

interface Fault<A> {
  readonly value: Value<A>;
  readonly error: unknown;
}

function faultAtBoundaries<A>(
  search: Omit<Search<A>, 'verdictOf'>,
  samples: Samples<A>,
  holds: (value: A) => string,
): Fault<A> | undefined {
  let fault: Fault<A> | undefined;
  const verdictOf = (value: Value<A>): string | undefined => {
    try {
      return holds(value.value);
    } catch (error) {
      if (PreconditionFailure.isFailure(error)) return undefined;
      fault = { value, error };
      throw error;
    }
  };
  try {
    searchBoundaries({ ...search, verdictOf }, samples);
  } catch (error) {
    if (!fault) throw error;
  }
  return fault;
}

/** An arbitrary that shrinks as another does, and has its own way to generate. */
class Generating<A> extends Arbitrary<A> {
  constructor(
    private readonly inner: Arbitrary<A>,
    readonly generate: Arbitrary<A>['generate'],
  ) {
    super();
  }

  canShrinkWithoutContext(value: unknown): value is A {
    return this.inner.canShrinkWithoutContext(value);
  }

  shrink(value: A, context: unknown): Stream<Value<A>> {
    return this.inner.shrink(value, context);
  }
}
