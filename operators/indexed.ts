import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireNoArguments } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Pairs each element with its position, from 0.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], indexed(), toArray()); // => [[0, 'a'], [1, 'b']]
 * ```
 *
 * @public
 */
export function indexed<A>(none?: never): Operator<A, [number, A]>;
export function indexed<A>(): Operator<A, [number, A]> {
  requireNoArguments('indexed', arguments);
  return statefulOperator<A, [number, A], { seen: number }>('indexed', {
    create: () => ({ seen: 0 }),
    output: (own, value) => [own.seen++, value],
    wants: identity,
  });
}
