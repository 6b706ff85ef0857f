import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { Collector, NoTest } from '../src/types/steps.js';
import { selecting } from './internal/selecting.js';

/**
 * The last element, or a value selected from it, if there is one.
 *
 * @remarks
 * A selector runs for every element.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], last()); // => some(3)
 * pipe([{ ms: 8 }, { ms: 5 }], last('ms')); // => some(5)
 * ```
 *
 * @merges @public
 */
export function last<A, K extends keyof A>(
  selector: K,
): NonEmptyCollector<A, NoInfer<A[K & keyof A]>>;
export function last<A, V, E extends A = A>(
  selector: ((value: A) => V) & NoTest<V, 'for the last element that passes a test, use filtering'>,
): NonEmptyCollector<Input<A, E>, V>;
export function last<A>(): NonEmptyCollector<A, A>;
export function last(): Collector<unknown, Option<unknown>> {
  const collector = leafCollector<unknown, Option<unknown>, unknown[]>('last', {
    create: () => [],
    add: (found, value) => {
      found[0] = value;
      return false;
    },
    finish: found => (found.length ? some(found[0]) : none),
    sliding: {},
    merge: (left, right) => (right.length ? [...right] : left),
  });
  return selecting('last', arguments, collector);
}
