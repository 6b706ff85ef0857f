import { joinKeysOf } from '../../src/builders/functions/selectors.js';
import { flushingOperator } from '../../src/builders/stages/flushing.js';
import type { Operator } from '../../src/types/steps.js';
import { keysBy } from './joinIndex.js';
import { find, otherSide, requireSharedKind, viewOfOthers, type OtherSide } from './otherSide.js';

/** Keeps the elements whose key is among those of the others if that is `wanted`, and else the rest. */
export function byMembership(
  name: string,
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  wanted: boolean,
): Operator<unknown, unknown> {
  const [select, keyOfOther] = joinKeysOf(name, key, otherKey === undefined ? key : otherKey);
  const view = viewOfOthers(name, others);
  return flushingOperator<unknown, unknown, OtherSide>(name, {
    create: otherSide(name, push => push(view, keysBy(name, keyOfOther))),
    select,
    reads: 'selected',
    admit: wanted ? isMember : isNoMember,
    release: requireSharedKind,
  });
}

const isMember = (side: OtherSide, key: unknown): boolean => find(side, key) !== undefined;

const isNoMember = (side: OtherSide, key: unknown): boolean => find(side, key) === undefined;
