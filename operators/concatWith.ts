import { batching } from '../src/kernel/buffering.js';
import { chain } from '../src/kernel/chain.js';
import { concatenation } from '../src/kernel/concatenation.js';
import type { ElementsOf } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Follows the source's elements with those of each iterable in turn.
 *
 * @remarks
 * An iterable is opened only when it is reached. Constant memory.
 *
 * @example
 * ```ts
 * pipe([1], concatWith([2], [3]), toArray()); // => [1, 2, 3]
 * ```
 *
 * @public
 */
export function concatWith<A, Others extends Iterable<unknown>[]>(
  ...others: Others
): Operator<A, A | ElementsOf<Others>[number]>;
export function concatWith(...others: Iterable<unknown>[]): Operator<unknown, unknown> {
  const rest = concatenation('concatWith', others);
  const staged = batching('concatWith', {
    create: () => {},
    add: (_, value) => [value],
    flush: () => rest,
  });
  // Given a source it makes a concatenation, which unlike a stage can be nested to any depth.
  return chain('concatWith', [staged], (source: Iterable<unknown>) =>
    concatenation('concatWith', [source, rest]),
  );
}
