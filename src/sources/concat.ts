import { concatenation } from '../builders/concatenation.js';
import { viewOf } from '../kernel/iterable.js';
import { requireList } from '../support/checks.js';
import type { ElementsOf } from '../types/inference.js';

/**
 * The elements of each iterable in turn. An iterable is opened only when it is reached.
 *
 * @remarks
 * Any depth of nesting is safe, and costs nothing per element.
 *
 * @param sources - The iterables, in order.
 *
 * @example
 * ```ts
 * [...concat([1, 2], new Set(['a']))]; // => [1, 2, 'a']
 * ```
 *
 * @public
 */
export function concat<Sources extends (Iterable<unknown> & object)[]>(
  ...sources: Sources
): Iterable<ElementsOf<Sources>[number]> {
  for (const source of sources) requireList('concat', source);
  const segments = sources.map(source => viewOf('concat', source));
  return concatenation('concat', segments) as Iterable<ElementsOf<Sources>[number]>;
}
