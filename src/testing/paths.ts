import { stringify } from 'fast-check';
import { foldOf } from '../builders/folds/collector.js';
import type { Collector } from '../types/steps.js';
import { demandErrorPasses, Probe } from './probe.js';
import { demand, demandSame } from './property.js';

/**
 * Checks that a collector gives one result for these values, however it is run, and leaves them as
 * they are.
 */
export function demandSameOnEveryPath<A>(
  values: readonly A[],
  collector: Collector<A, unknown>,
  compiled: Collector<A, unknown>,
): void {
  const run = (collect: Collector<A, unknown>, source: Iterable<A>): unknown =>
    settled(collect(source));
  const input = [...values];
  const before = stringify(input);
  const first = run(collector, input);
  demand(stringify(input) === before, 'it changes its input');
  const snapshot = stringify(first);
  const expected = run(collector, input);
  demand(
    stringify(first) === snapshot,
    'it shares state between runs: a second run changes the result of the first',
  );
  demandSame(expected, first, 'it shares state between runs: a second run gives another result');

  const probe = new Probe(values);
  demandSame(
    run(collector, probe),
    expected,
    'it gives another result over an iterable that is no array',
  );
  probe.demandClosed('at the end of a run');
  demandSame(
    run(collector, values.values()),
    expected,
    'it gives another result over a one-shot iterator',
  );
  demandSame(run(compiled, values), expected, 'it gives another result when compiled');
  demandErrorPasses(values, source => run(collector, source));

  // Two groups of a `groupingBy` are two states of one fold, fed in turn.
  const fold = foldOf('downstream', collector);
  const states = [fold.create(), fold.create()];
  const stopped = states.map(state => fold.isDone?.(state));
  for (const value of values) states.forEach((state, i) => (stopped[i] ||= fold.add(state, value)));
  for (const state of states) {
    demandSame(settled(fold.finish(state)), expected, 'it gives another result as a downstream');
  }
}

/** Gives a check to call with each input. The first input must go on giving what it gave before any other. */
export function memoryCheckOf<A>(collector: Collector<A, unknown>): (values: readonly A[]) => void {
  let first: { values: readonly A[]; result: unknown } | undefined;
  return values => {
    first ??= { values, result: settled(collector(values)) };
    demandSame(
      settled(collector(first.values)),
      first.result,
      `it shares state between runs: after other runs, ${stringify(first.values)} gives another result`,
    );
  };
}

/** A result that is an iterator is read at once, as it cannot be compared twice. */
export const settled = (result: unknown): unknown =>
  typeof (result as Partial<Iterator<unknown>> | null)?.next === 'function' &&
  Symbol.iterator in (result as object)
    ? [...(result as Iterable<unknown>)]
    : result;
