import { array, type Arbitrary } from 'fast-check';
import { leafCollector } from '../builders/folds/collector.js';
import { filterOperator } from '../builders/stages/operator.js';
import { compile } from '../compile/compile.js';
import { flow } from '../composition/flow.js';
import { stagesOf } from '../kernel/stage.js';
import { zip } from '../sources/zip.js';
import { requireFunction, requireIterable } from '../support/checks.js';
import { rethrow } from '../support/closing.js';
import { identity, ignore } from '../support/functions.js';
import type { Collector, Operator } from '../types/steps.js';
import { demandSameOnEveryPath, memoryCheckOf } from './paths.js';
import { demandErrorPasses, Probe } from './probe.js';
import {
  type CheckParameters,
  demand,
  demandSame,
  forAll,
  requireArbitrary,
  withInputs,
} from './property.js';

/**
 * How many values are read from an operator at most, so that one with endless output can be
 * checked.
 */
const LIMIT = 200;

/**
 * Checks that an operator keeps the contract, on arrays of generated elements. It throws with a
 * shrunk counterexample and its seed.
 *
 * @remarks
 * The operator must be lazy, reusable and re-iterable, and leave its input unchanged. It must close
 * its source once, on an early exit and on an error. It must give the same values in a loop, to a
 * collector, as a downstream and compiled. Its callbacks must be pure. A bare generator function is
 * not re-iterable: wrap its call in `defer`.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 * @param operator - The operator to check.
 * @param parameters - fast-check's parameters, such as `seed`, `numRuns` and `examples`, which are
 * plain elements.
 *
 * @example
 * ```ts
 * assertOperator(fc.integer(), flow(filter((n: number) => n > 0), chunk(2)));
 * ```
 *
 * @public
 */
export function assertOperator<A>(
  arbitrary: Arbitrary<A>,
  operator: Operator<NoInfer<A>, unknown>,
  parameters?: CheckParameters<NoInfer<A>>,
): void {
  requireArbitrary('assertOperator', arbitrary);
  requireFunction('assertOperator', operator);
  const steps = [operator, firstValues(LIMIT)] as const;
  const [collector, compiled] = [flow(...steps), compile(...steps)];
  const demandNoMemory = memoryCheckOf(collector);

  forAll(
    'assertOperator',
    array(arbitrary),
    values => {
      const untouched = new Probe(values);
      requireIterable('assertOperator', operator(untouched));
      demand(untouched.opened === 0, 'it is not lazy: it opens its source before it is read');

      demandSameOnEveryPath(values, collector, compiled);
      demandNoMemory(values);
      const expected = collector(values);
      demandReiterable(operator, values, expected);
      const counts = new Set([0, 1, 2, expected.length >> 1, expected.length, LIMIT]);
      for (const count of counts) demandCleanExit(operator, values, expected, count);
    },
    withInputs(arbitrary, parameters, identity),
  );
}

function demandReiterable<A>(
  operator: Operator<A, unknown>,
  values: readonly A[],
  expected: readonly unknown[],
): void {
  const view = operator(values);
  const read = (source: Iterable<unknown>): unknown[] => loopOver(source, LIMIT);
  demandSame(read(view), expected, 'it gives other values in a loop');
  demandSame(
    read(view),
    expected,
    'it is not re-iterable (see defer): a second traversal gives other values',
  );
  demandSame(
    read(zip(view, view)),
    expected.map(value => [value, value]),
    'it shares state between two traversals that overlap',
  );

  // A plain function cannot be asked to know that its source is one-shot.
  if (!stagesOf(operator)?.length) return;
  const once = operator(values.values());
  read(once);
  let refusal = '';
  try {
    read(once);
  } catch (error) {
    refusal = String(error);
  }
  demand(/cache.*defer/.test(refusal), 'it reads a one-shot iterator twice with no error');
}

function demandCleanExit<A>(
  operator: Operator<A, unknown>,
  values: readonly A[],
  expected: readonly unknown[],
  count: number,
): void {
  const when = `on an exit after ${count} values`;
  const [pulled, pushed, thrown] = [new Probe(values), new Probe(values), new Probe(values)];
  demandSame(
    loopOver(operator(pulled), count),
    expected.slice(0, count),
    `it gives other values in a loop, ${when}`,
  );
  demandSame(
    firstValues(count)(operator(pushed)),
    expected.slice(0, count),
    `it gives other values to a collector, ${when}`,
  );
  pulled.demandClosed(when);
  pushed.demandClosed(when);
  demand(count > 0 || pulled.pulled === 0, 'it reads its source when no value is wanted');
  demandSame(
    pushed.pulled,
    pulled.pulled,
    `it reads another number of elements for a collector than for a loop, ${when}`,
  );
  demandErrorPasses(values, source => loopOver(operator(source), count));

  if (count >= expected.length) return;
  const failure = new Error('A later step failed');
  let seen = 0;
  let caught: unknown;
  try {
    firstValues(LIMIT)(
      filterOperator('later', () => seen++ < count || rethrow(failure, ignore))(operator(thrown)),
    );
  } catch (error) {
    caught = error;
  }
  demand(caught === failure, 'it hides an error from a later step');
  thrown.demandClosed('when a later step throws');
}

function firstValues(count: number): Collector<unknown, unknown[]> {
  return leafCollector<unknown, unknown[], unknown[]>('assertOperator', {
    create: () => [],
    finish: identity,
    add: (values, value) => values.push(value) === count,
    isDone: values => values.length === count,
  });
}

function loopOver(source: Iterable<unknown>, count: number): unknown[] {
  const iterator = source[Symbol.iterator]();
  const values: unknown[] = [];
  for (let step; values.length < count; values.push(step.value)) {
    if ((step = iterator.next()).done) return values;
  }
  iterator.return?.();
  return values;
}
