import { keySelectorOf } from '../../src/build/functions/selectors.js';
import { statefulOperator } from '../../src/build/stages/stateful.js';
import { viewOf } from '../../src/kernel/iterable.js';
import type { Operator } from '../../src/types/steps.js';
import { find } from './hashJoin.js';
import { keysBy, type Index } from './joinIndex.js';
import { otherSide, type OtherSide } from './otherSide.js';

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
  const view = viewOf(name, others);
  return statefulOperator<unknown, unknown, OtherSide<Index>>(name, {
    create: otherSide(push => push(view, keysBy(name, keyOfOther))),
    select,
    admit: wanted ? isMember : isNoMember,
  });
}

const isMember = (side: OtherSide<Index>, key: unknown): boolean => find(side, key) !== undefined;

const isNoMember = (side: OtherSide<Index>, key: unknown): boolean => find(side, key) === undefined;
