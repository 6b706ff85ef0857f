import type { Option } from 'fp-ts/lib/Option.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import type { Input } from '../src/types/inference.js';
import type { Collector, NoTest } from '../src/types/steps.js';
import { FIRST } from './internal/first.js';
import { selecting } from './internal/selecting.js';

/**
 * The first element, or a value selected from it, if there is one. `null` is an element like any other.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @example
 * ```ts
 * pipe(range(5, Infinity), first()); // => some(5)
 * pipe([null], first()); // => some(null)
 * pipe([{ ms: 8 }, { ms: 5 }], first('ms')); // => some(8)
 * ```
 *
 * @stops @merges @public
 */
export function first<A, K extends keyof A>(
  selector: K,
): NonEmptyCollector<A, NoInfer<A[K & keyof A]>>;
export function first<A, V, E extends A = A>(
  selector: ((value: A) => V) & NoTest<V, 'for the first element that passes a test, use find'>,
): NonEmptyCollector<Input<A, E>, V>;
export function first<A>(): NonEmptyCollector<A, A>;
export function first(): Collector<unknown, Option<unknown>> {
  return selecting('first', arguments, collectorOf('first', FIRST));
}
