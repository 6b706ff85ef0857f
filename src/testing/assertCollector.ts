import { array, stringify, type Arbitrary } from 'fast-check';
import { foldOf } from '../builders/folds/collector.js';
import { compile } from '../compile/compile.js';
import type { Fold } from '../kernel/fold.js';
import { viewOf } from '../kernel/iterable.js';
import { canMerge } from '../kernel/mergeable.js';
import { run } from '../kernel/run.js';
import { joinPartials, partialAggregationOf } from '../merging/partialAggregation.js';
import type { PartialAggregation } from '../merging/parts.js';
import { obstacleToSending } from '../merging/states.js';
import { requireGlobal } from '../support/checks.js';
import { identity } from '../support/functions.js';
import type { Collector } from '../types/steps.js';
import { demandSameOnEveryPath, memoryCheckOf, settled } from './paths.js';
import {
  demand,
  demandSame,
  forAll,
  requireArbitrary,
  Violation,
  withInputs,
  type CheckParameters,
} from './property.js';

/** How far a merged number may be from the sequential one, relatively. */
const ROUNDING = 1e-9;

const HIDDEN =
  'its merge cannot be checked, as its result shows nothing to compare; check flow(collector, f), where f gives the contents';

/**
 * Checks that a collector keeps the contract and, if it can merge, the merge laws. It throws with
 * a shrunk counterexample, which is the input cut into parts, and its seed.
 *
 * @remarks
 * The collector must be reusable, close its source once, and leave its input unchanged. It must give
 * the same result directly, as a downstream and compiled. Its callbacks must be pure.
 *
 * If it merges, the check cuts the input into parts, some of them empty, and merges clones of their
 * states in various groupings. That must give the result of a single run. Numbers may differ by one
 * part in a billion.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 * @param collector - The collector to check.
 * @param parameters - fast-check's parameters, such as `seed`, `numRuns` and `examples`, which are
 * plain elements.
 *
 * @example
 * ```ts
 * assertCollector(fc.integer(), teeing({ count: counting(), most: max() }));
 * ```
 *
 * @public
 */
export function assertCollector<A>(
  arbitrary: Arbitrary<A>,
  collector: Collector<NoInfer<A>, unknown>,
  parameters?: CheckParameters<NoInfer<A>>,
): void {
  requireArbitrary('assertCollector', arbitrary);
  const fold = foldOf('assertCollector', collector);
  const compiled = compile(collector, identity);
  if (canMerge(fold)) requireGlobal('assertCollector', 'structuredClone');
  const demandNoMemory = memoryCheckOf(collector);

  forAll(
    'assertCollector',
    array(array(arbitrary, { maxLength: 5 }), { maxLength: 5 }),
    parts => {
      const values = parts.flatMap(part => part);
      demandSameOnEveryPath(values, collector, compiled);
      demandNoMemory(values);
      if (canMerge(fold)) {
        demandMergeLaws(
          parts,
          partialAggregationOf('assertCollector', collector),
          settled(collector(values)),
        );
      }
    },
    withInputs(arbitrary, parameters, elements => elements.map(element => [element])),
  );
}

function demandMergeLaws<A>(
  parts: readonly A[][],
  aggregation: PartialAggregation<A>,
  expected: unknown,
): void {
  const joined = joinPartials(aggregation);
  const stateOf = (source: Iterable<unknown>, of: Fold<never, unknown>): unknown =>
    cloneOf(run(viewOf('assertCollector', source), { ...of, finish: identity }));
  const finish = (states: unknown[]): unknown =>
    settled(run(viewOf('assertCollector', states), joined));
  const states = parts.map(part => stateOf(part, aggregation.partial));
  const before = stringify(states);
  demandSame(
    finish(states),
    expected,
    'merging its parts does not give the sequential result',
    ROUNDING,
    () => demand(false, HIDDEN),
  );
  demand(stringify(states) === before, 'its merge changes the right state, or shares a part of it');

  for (let cut = 1; cut < parts.length; cut++) {
    const halves = [states.slice(0, cut), states.slice(cut)].map(
      half => (stateOf(half, joined) as { state: unknown }).state,
    );
    demandSame(finish(halves), expected, 'its merge is not associative', ROUNDING);
  }
}

function cloneOf(state: unknown): unknown {
  try {
    obstacleToSending(state);
    return structuredClone(state);
  } catch (error) {
    throw new Violation(
      `its state cannot be cloned (${(error as Error).message}); a collector that merges must keep plain data, so move functions out of its state and its elements, or leave out merge`,
    );
  }
}
