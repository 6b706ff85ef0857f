import { concatenation } from '../src/builders/concatenation.js';
import { flattenStage } from '../src/builders/stages/flatten.js';
import { flushingStage } from '../src/builders/stages/flushing.js';
import { viewOf } from '../src/kernel/iterable.js';
import { STAGES, type Stage } from '../src/kernel/stage.js';
import { named } from '../src/kernel/stepNames.js';
import { requireList } from '../src/support/checks.js';
import { ignore } from '../src/support/functions.js';
import type { ElementsOf } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Follows the source's elements with those of each iterable in turn.
 *
 * @remarks
 * An iterable is opened only when it is reached. Constant memory.
 *
 * @param others - The iterables that follow, in order.
 *
 * @example
 * ```ts
 * pipe([1], concatWith([2], [3]), toArray()); // => [1, 2, 3]
 * ```
 *
 * @public
 */
export function concatWith<A, Others extends (Iterable<unknown> & object)[]>(
  ...others: Others
): Operator<A, A | ElementsOf<Others>[number]>;
export function concatWith(...others: Iterable<unknown>[]): Operator<unknown, unknown> {
  const name = 'concatWith';
  for (const other of others) requireList(name, other);
  const rest = others.map(other => viewOf(name, other));
  // Given a source it makes a concatenation, which unlike a stage can be nested to any depth.
  const operator = (source: Iterable<unknown>): Iterable<unknown> => {
    const input = viewOf(name, source);
    return concatenation(name, [input, ...rest], input);
  };
  const stages: Stage[] = [
    flushingStage(name, {
      create: ignore,
      output: (_, value): Iterable<unknown> => [value],
      flush: () => concatenation(name, rest),
    }),
    flattenStage(name),
  ];
  return Object.assign(named(name, operator), { [STAGES]: stages });
}
