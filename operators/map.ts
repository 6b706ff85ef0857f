import { mapOperator } from '../src/builders/stages/operator.js';
import type { Mapper, Operator, Step } from '../src/types/steps.js';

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
export function map<A, B, Name extends string = string>(f: Mapper<A, B, Name>): Operator<A, B>;
export function map<A, B>(f: Step<A, B>): Operator<A, B> {
  return mapOperator('map', f);
}
