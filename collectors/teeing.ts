import { collectorOf, foldOf } from '../src/builders/folds/collector.js';
import { sideBySide } from '../src/builders/folds/sideBySide.js';
import type { Fold } from '../src/kernel/fold.js';
import { fail, requireAtMost, requireFunction, show } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';
import { foldsByName } from './internal/byName.js';

type Branches<A, Results> = { readonly [K in keyof Results]: Collector<A, Results[K]> };

/**
 * Runs several collectors in one pass. A record of collectors gives a record of their results, and
 * a tuple gives a tuple. You can also pass two collectors, and a function that combines their
 * results.
 *
 * @remarks
 * A collector that is done gets no more elements, and the source is stopped once all are.
 *
 * @param left - The first collector.
 * @param right - The second collector.
 * @param combine - Gives the result from their two results.
 * @param collectors - A record or a tuple of collectors. The result has the same shape.
 *
 * @example
 * ```ts
 * pipe([1, 2, 6], teeing(summing(), counting(), (sum, count) => sum / count)); // => 3
 * pipe([1, 2, 6], teeing({ count: counting(), most: max() })); // => { count: 3, most: some(6) }
 * pipe(range(1, Infinity), teeing([first(), anyMatch(gt(9))])); // => [some(1), true]
 * ```
 *
 * @stops @merges @public
 */
export function teeing<A, L, R, T, E extends A = A>(
  left: Collector<Shared<A, E>, L>,
  right: Collector<Shared<A, E>, R>,
  combine: (left: L, right: R) => T,
): Collector<Input<A, E>, T>;
export function teeing<A, Results extends [] | object>(
  collectors: Branches<A, Results>,
): Collector<A, Results>;
export function teeing<A, Results extends [] | object>(
  collectors: Branches<A, Results> &
    (Record<string, Collector<A, unknown>> | readonly Collector<A, unknown>[]),
): Collector<A, Results>;
export function teeing<A>(...args: unknown[]): Collector<A, unknown> {
  requireAtMost('teeing', 3, args);
  if (args.length > 1) {
    const combine = args[2] as (left: unknown, right: unknown) => unknown;
    requireFunction('teeing', combine);
    return tee(args.slice(0, 2) as Collector<A, unknown>[], ([left, right]) =>
      combine(left, right),
    );
  }
  const [collectors] = args;
  if (Array.isArray(collectors)) return tee(collectors as Collector<A, unknown>[], identity);
  if (show(collectors) !== '[object Object]') {
    fail('teeing', 'a record or an array of collectors', collectors);
  }
  const { folds, combine } = foldsByName('teeing', collectors as object);
  return collectorOf('teeing', sideBySide(folds, combine));
}

function tee<A, R>(
  collectors: readonly Collector<A, unknown>[],
  combine: (results: unknown[]) => R,
): Collector<A, R> {
  const folds: Fold[] = [];
  for (const collector of collectors) folds.push(foldOf('teeing', collector));
  return collectorOf('teeing', sideBySide(folds, combine));
}
