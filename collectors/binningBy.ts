import { collectorOf, foldOf } from '../src/builders/folds/collector.js';
import { routed } from '../src/builders/folds/routed.js';
import { columnSelectorOf } from '../src/builders/functions/selectors.js';
import { fail, requireAtMost, requireIterable } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { termCheckOf } from './internal/terms.js';
import { toArray } from './toArray.js';

/**
 * Sorts the elements into bins by a number, and collects each bin with a downstream collector, by
 * default in an array. A bin includes its `from`, but not its `to`.
 *
 * @remarks
 * The edges must be finite. The first bin starts at `-Infinity` and the last ends at `Infinity`, so
 * no number is dropped. A missing value is skipped. In JSON, those two bounds become `null`. Empty bins are in the result too,
 * and `NaN` is an error. It holds one downstream state per bin, and stops the source once all are
 * done.
 *
 * @param f - The number for an element: a property name or a function.
 * @param edges - The bounds of the bins, in rising order.
 * @param downstream - The collector for each bin. By default, `toArray()`.
 *
 * @example
 * ```ts
 * pipe([-3, 0, 9, 14], binningBy(n => n, [0, 15], counting()), map(bin => bin.result), toArray());
 * // => [1, 3, 0]
 * pipe(['ant', 'zebra'], binningBy(s => s.length, [4]));
 * // => [{ from: -Infinity, to: 4, result: ['ant'] }, { from: 4, to: Infinity, result: ['zebra'] }]
 * ```
 *
 * @stops @buffers @merges @public
 */
export function binningBy<A, R, E extends A = A>(
  f: ColumnSelector<A, number, E>,
  edges: Iterable<number>,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
): Collector<Input<A, E>, { from: number; to: number; result: R }[]>;
export function binningBy<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
  edges: Iterable<number>,
  downstream?: undefined,
): Collector<Input<A, E>, { from: number; to: number; result: E[] }[]>;
export function binningBy<A>(
  f: unknown,
  edges: Iterable<number>,
  downstream: Collector<A, unknown> = toArray(),
): Collector<A, unknown> {
  requireAtMost('binningBy', 3, arguments);
  const select = columnSelectorOf<unknown>('binningBy', f);
  const holdsTerm = termCheckOf('binningBy', f);
  const starts = startsOf(edges);
  const bin = foldOf('binningBy', downstream);
  const fold = routed(
    {
      select,
      positionOf: term =>
        typeof term === 'number'
          ? binOf(starts, term)
          : holdsTerm(term)
            ? binOf(starts, term.value)
            : -1,
    },
    starts.map(() => bin),
    results =>
      results.map((result, i) => ({ from: starts[i], to: starts[i + 1] ?? Infinity, result })),
  );
  return collectorOf('binningBy', fold);
}

/** Where each bin starts. */
function startsOf(edges: Iterable<number>): number[] {
  requireIterable('binningBy', edges);
  const starts = [-Infinity];
  for (const edge of edges) {
    const previous = starts[starts.length - 1];
    if (!Number.isFinite(edge)) fail('binningBy', 'a finite edge', edge, RangeError);
    if (edge <= previous) fail('binningBy', `an edge above ${previous}`, edge, RangeError);
    starts.push(edge);
  }
  return starts;
}

function binOf(starts: readonly number[], term: number): number {
  if (Number.isNaN(term)) {
    fail('binningBy', 'a number that has a bin', term, RangeError);
  }
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (term < starts[middle]) high = middle - 1;
    else low = middle;
  }
  return low;
}
