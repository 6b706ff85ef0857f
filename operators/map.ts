import { mapOperator } from '../src/build/stages/operator.js';
import type { NoIndex, Operator, Unary } from '../src/types/steps.js';

/**
 * Applies a function to each element.
 *
 * @remarks
 * The function gets the element alone, so `map(parseInt)` is safe; `indexed` supplies positions.
 * Constant memory.
 *
 * @param f - Gives the new value for an element.
 *
 * @example
 * ```ts
 * pipe(['10', '10'], map(parseInt), toArray()); // => [10, 10]
 * ```
 *
 * @merges @public
 */
export function map<A, B>(f: Unary<A, B, NoIndex>): Operator<A, B> {
  return mapOperator('map', f);
}
