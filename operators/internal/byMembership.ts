import { sink } from '../../src/kernel/fold.js';
import type { Operator } from '../../src/kernel/types.js';
import { viewOf } from '../../src/run/iterable.js';
import { push } from '../../src/run/push.js';
import { mapOperator } from '../../src/steps/operator.js';
import { keySelectorOf } from '../../src/steps/selectors.js';
import { statefulOperator } from '../../src/steps/stateful.js';
import { addKey, emptyKeySet, isInKeySet, type KeySet } from '../../src/support/keySet.js';
import { indexIn, keptFor, otherSide, type OtherSide } from './otherSide.js';

/** Keeps the elements whose key is among those of the others if that is `wanted`, and else the rest. */
export function byMembership(
  name: string,
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  wanted: boolean,
): Operator<unknown, unknown> {
  const select = keySelectorOf(name, key);
  const keyOfOther = otherKey === undefined ? select : keySelectorOf(name, otherKey);
  const keys = viewOf(name, mapOperator(name, keyOfOther)(others));
  return statefulOperator<unknown, unknown, OtherSide<KeySet>>(name, {
    create: otherSide(() => push(keys, sink(emptyKeySet, add)) as KeySet),
    select,
    admit: wanted ? isMember : isNoMember,
  });
}

function add(set: KeySet, key: unknown): boolean {
  addKey(set, key);
  return false;
}

function isMember(side: OtherSide<KeySet>, key: unknown): boolean {
  const kept = keptFor(side, key);
  return isInKeySet(indexIn(side), kept);
}

const isNoMember = (side: OtherSide<KeySet>, key: unknown): boolean => !isMember(side, key);
