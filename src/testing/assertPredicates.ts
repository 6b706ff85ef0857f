import { readConfigureGlobal, type Arbitrary } from 'fast-check';
import { fail, requireFunction } from '../support/checks.js';
import { requireSync } from '../support/promises.js';
import type { Condition, Step } from '../types/steps.js';
import { type CheckParameters, demand, forAll, requireArbitrary } from './property.js';

/**
 * Checks that two predicates agree on every generated value. It throws with a shrunk
 * counterexample and its seed.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 * @param p - One predicate.
 * @param q - The other.
 * @param parameters - fast-check's parameters, such as `seed`, `numRuns` and `examples`, which are
 * plain elements.
 *
 * @example
 * ```ts
 * assertEquivalent(fc.integer(), not(gt(0)), lte(0));
 * ```
 *
 * @public
 */
export function assertEquivalent<A, Result = never>(
  arbitrary: Arbitrary<A>,
  p: Condition<NoInfer<A>, Result>,
  q: Condition<NoInfer<A>, Result>,
  parameters?: CheckParameters<NoInfer<A>>,
): void {
  assertVerdicts('assertEquivalent', arbitrary, [p, q], parameters, ([first, second]) =>
    demand(first === second, `the first predicate is ${first} and the second is ${second}`),
  );
}

/**
 * Checks that `q` holds for every generated value for which `p` does. It throws with a shrunk
 * counterexample and its seed. It also throws if `p` never held, since nothing was checked then.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 * @param p - The premise.
 * @param q - What must follow from it.
 * @param parameters - fast-check's parameters, such as `seed`, `numRuns` and `examples`, which are
 * plain elements.
 *
 * @example
 * ```ts
 * assertImplies(fc.integer(), gt(10), n => n > 0);
 * ```
 *
 * @public
 */
export function assertImplies<A, Result = never>(
  arbitrary: Arbitrary<A>,
  p: Condition<NoInfer<A>, Result>,
  q: Condition<NoInfer<A>, Result>,
  parameters?: CheckParameters<NoInfer<A>>,
): void {
  let runs = 0;
  let hasHeld = false;
  assertVerdicts('assertImplies', arbitrary, [p, q], parameters, ([first, second]) => {
    runs++;
    hasHeld ||= first;
    demand(!first || second, 'the first predicate holds and the second does not');
  });
  if (!hasHeld) {
    throw new Error(
      `assertImplies: the first predicate never held in ${runs} runs, so nothing was checked; use an arbitrary that gives such values, or pass examples`,
    );
  }
}

/**
 * Checks that exactly one of the predicates holds for every generated value: there is no gap and
 * no overlap. It throws with a shrunk counterexample and its seed.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 * @param predicates - The predicates, of which exactly one must hold.
 * @param parameters - fast-check's parameters, such as `seed`, `numRuns` and `examples`, which are
 * plain elements.
 *
 * @example
 * ```ts
 * assertPartition(fc.integer({ min: 0, max: 99 }), [lt(18), between(18, 64), gt(64)]);
 * ```
 *
 * @public
 */
export function assertPartition<A, Result = never>(
  arbitrary: Arbitrary<A>,
  predicates: readonly Condition<NoInfer<A>, Result>[],
  parameters?: CheckParameters<NoInfer<A>>,
): void {
  if (!Array.isArray(predicates)) fail('assertPartition', 'an array of predicates', predicates);
  assertVerdicts('assertPartition', arbitrary, predicates, parameters, verdicts => {
    const holding = verdicts.flatMap((holds, index) => (holds ? [index] : []));
    demand(holding.length > 0, 'there is a gap: no predicate holds');
    demand(
      holding.length < 2,
      `there is an overlap: the predicates at ${holding.join(' and ')} hold`,
    );
  });
}

function assertVerdicts<A>(
  name: string,
  arbitrary: Arbitrary<A>,
  tests: readonly Step<A, unknown>[],
  parameters: CheckParameters<A> | undefined,
  judge: (verdicts: boolean[]) => void,
): void {
  requireArbitrary(name, arbitrary);
  for (const test of tests) requireFunction(name, test);
  // A predicate is cheap and its faults lie at single values, so it gets ten times the usual runs.
  const numRuns = readConfigureGlobal().numRuns ?? 1000;
  const verdictOf = (test: Step<A, unknown>, value: A): boolean => {
    const verdict = test(value);
    requireSync(name, "check an async predicate with fast-check's asyncProperty", verdict);
    return !!verdict;
  };
  forAll(name, arbitrary, value => judge(tests.map(test => verdictOf(test, value))), {
    numRuns,
    ...parameters,
  });
}
