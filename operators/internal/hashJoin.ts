import { joinKeysOf } from '../../src/builders/functions/selectors.js';
import { flushingOperator } from '../../src/builders/stages/flushing.js';
import { END } from '../../src/kernel/end.js';
import { withIr } from '../../src/kernel/ir.js';
import type { Join } from '../../src/kernel/logic.js';
import { flagOf, requireOptions } from '../../src/support/checks.js';
import { identity } from '../../src/support/functions.js';
import type { Operator } from '../../src/types/steps.js';
import { matchesBy } from './joinIndex.js';
import { find, otherSide, requireSharedKind, viewOfOthers, type OtherSide } from './otherSide.js';

export type JoinOptions = {
  /** Whether it is an error for two of the others to have one key. */
  readonly unique?: boolean | undefined;
};

/** The parts of a join that do not depend on its kind. */
export function hashJoin(
  name: string,
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  options: JoinOptions = {},
): Pick<Join<unknown, unknown, OtherSide>, 'create' | 'keyOf' | 'release'> {
  const view = viewOfOthers(name, others);
  const [keyOf, keyOfOther] = joinKeysOf(name, key, otherKey);
  requireOptions(name, options, ['unique']);
  const unique = flagOf(name, 'unique', options.unique);
  const create = otherSide(name, push => push(view, matchesBy(name, keyOfOther, unique)));
  return { create, keyOf, release: requireSharedKind };
}

/** As `find`, but an element with no match is joined with `END`. */
export function findOrEnd(side: OtherSide, key: unknown): unknown {
  const found = find(side, key);
  return found === undefined ? END : found;
}

/** What `find` gave, as a new array. */
export const matchesIn = (found: unknown): unknown[] =>
  Array.isArray(found) ? [...(found as unknown[])] : found === undefined ? [] : [found];

/** A join that passes on exactly one value for each element, whatever `find` gives for its key. */
export function lookUpOperator<S>(
  name: string,
  { create, keyOf, find, combine, release }: Join<unknown, unknown, S>,
): Operator<unknown, unknown> {
  const output = (own: S, key: unknown, value: unknown): unknown =>
    combine(value, find(own, key) as never);
  return flushingOperator(name, {
    create,
    select: keyOf,
    output: withIr(output, { kind: 'lookUp', combine, find }),
    wants: identity,
    release,
  });
}
