import { flattenStage } from '../src/builders/stages/flatten.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { ElementsOf } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Replaces each element, an iterable, with its elements. It goes one level deep.
 *
 * @remarks
 * Treats inner iterables as `flatMap` does.
 *
 * @example
 * ```ts
 * pipe([[1, 2], [], [3]], flatten(), toArray()); // => [1, 2, 3]
 * ```
 *
 * @merges @public
 */
export function flatten<Inner extends Iterable<unknown> & object>(
  none?: never,
): Operator<Inner, ElementsOf<[Inner]>[0]>;
export function flatten(): Operator<Iterable<unknown>, unknown> {
  requireNoArguments('flatten', arguments);
  return operatorOf('flatten', flattenStage('flatten'));
}
