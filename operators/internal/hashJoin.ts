import { keySelectorOf } from '../../src/build/functions/selectors.js';
import { statefulOperator } from '../../src/build/stages/stateful.js';
import { END } from '../../src/kernel/end.js';
import { withIr } from '../../src/kernel/ir.js';
import { viewOf } from '../../src/kernel/iterable.js';
import type { Join } from '../../src/kernel/logic.js';
import { lookUpDense } from '../../src/keys/denseEntries.js';
import { lookUp } from '../../src/keys/table.js';
import { identity } from '../../src/support/functions.js';
import type { Operator } from '../../src/types/steps.js';
import { matchesBy, type Index } from './joinIndex.js';
import { indexIn, keptFor, otherSide, type OtherSide } from './otherSide.js';

/** The parts of a join that do not depend on its kind. */
export function hashJoin(
  name: string,
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
): Pick<Join<unknown, unknown, OtherSide<Index>>, 'create' | 'keyOf'> {
  const view = viewOf(name, others);
  const keyOf = keySelectorOf(name, key);
  const keyOfOther = keySelectorOf(name, otherKey);
  return { create: otherSide(push => push(view, matchesBy(name, keyOfOther))), keyOf };
}

/** What an index holds for a key. */
export function find(side: OtherSide<Index>, key: unknown): unknown {
  // This much is short enough for V8 to inline at each of several joins, as the benchmark's TPC-H needs.
  const dense = side.index?.dense;
  return dense === undefined ? findInTable(side, key) : lookUpDense(dense, key);
}

function findInTable(side: OtherSide<Index>, key: unknown): unknown {
  const kept = keptFor(side, key);
  return lookUp(indexIn(side), kept);
}

/** As `find`, but an element with no match is joined with `END`. */
export function findOrEnd(side: OtherSide<Index>, key: unknown): unknown {
  const found = find(side, key);
  return found === undefined ? END : found;
}

/** What `find` gave, as a new array. */
export const matchesIn = (found: unknown): unknown[] =>
  Array.isArray(found) ? [...(found as unknown[])] : found === undefined ? [] : [found];

/** A join that passes on exactly one value for each element, whatever `find` gives for its key. */
export function lookUpOperator<S>(
  name: string,
  { create, keyOf, find, combine }: Join<unknown, unknown, S>,
): Operator<unknown, unknown> {
  const output = (own: S, key: unknown, value: unknown): unknown =>
    combine(value, find(own, key) as never);
  return statefulOperator(name, {
    create,
    select: keyOf,
    output: withIr(output, { kind: 'lookUp', combine, find }),
    wants: identity,
  });
}
