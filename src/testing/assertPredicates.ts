import type { Arbitrary } from 'fast-check';
import { fail } from '../support/checks.js';
import type { Condition } from '../types/steps.js';
import { demand, type CheckParameters } from './property.js';
import { checkVerdicts, type Tally } from './verdicts.js';

/**
 * Checks that two predicates agree, on random values and at their boundaries. It throws with a shrunk
 * counterexample and its seed. It also throws if neither ever held, since nothing was checked then.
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
  const tally = checkVerdicts(
    'assertEquivalent',
    arbitrary,
    [p, q],
    parameters,
    ([first, second]) =>
      demand(first === second, `the first predicate is ${first} and the second is ${second}`),
  );
  if (tally && !tally.haveHeld[0]) {
    refuseUnchecked('assertEquivalent', 'neither predicate ever held', tally);
  }
}

/**
 * Checks that `q` holds wherever `p` does, on random values and at their boundaries. It throws with a shrunk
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
  const tally = checkVerdicts('assertImplies', arbitrary, [p, q], parameters, ([first, second]) =>
    demand(!first || second, 'the first predicate holds and the second does not'),
  );
  if (tally && !tally.haveHeld[0]) {
    refuseUnchecked('assertImplies', 'the first predicate never held', tally);
  }
}

/**
 * Checks that exactly one of the predicates holds, on random values and at their boundaries: there is no gap
 * and no overlap. It throws with a shrunk counterexample and its seed. It also throws if one never held.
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
  const tally = checkVerdicts('assertPartition', arbitrary, predicates, parameters, verdicts => {
    const holding = verdicts.flatMap((holds, index) => (holds ? [index] : []));
    demand(holding.length > 0, 'there is a gap: no predicate holds');
    demand(
      holding.length < 2,
      `there is an overlap: the predicates at ${holding.join(' and ')} hold`,
    );
  });
  const unmet = tally?.haveHeld.indexOf(false) ?? -1;
  if (unmet >= 0) {
    refuseUnchecked('assertPartition', `the predicate at ${unmet} never held`, tally!);
  }
}

function refuseUnchecked(name: string, what: string, { count }: Tally): never {
  throw new Error(
    `${name}: ${what} in ${count} runs, so nothing was checked; use an arbitrary that gives such values, as fc.constantFrom does, or pass examples`,
  );
}
