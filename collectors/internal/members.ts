import { emptyKeyList, enter, keysAsMet, type KeyList } from '../../src/keys/keyList.js';
import { isComposite } from '../../src/keys/kinds.js';
import { rethrowForStep } from '../../src/keys/limit.js';

/** Distinct values. They are in `simple` until a composite one comes, and from then on all are in `list`. */
export interface Members {
  readonly step: string;
  readonly simple: Set<unknown>;
  list: KeyList | undefined;
}

export const noMembers = (step: string): Members => ({ step, simple: new Set(), list: undefined });

export function mergeMembers(left: Members, { simple, list }: Members): Members {
  for (const value of list ? keysAsMet(list) : simple) addMember(left, value);
  return left;
}

export function addMember(members: Members, value: unknown): boolean {
  try {
    if (members.list === undefined && !isComposite(value)) members.simple.add(value);
    else enter((members.list ??= takeMembers(members.simple)), value);
  } catch (error) {
    rethrowForStep(members.step, error);
  }
  return false;
}

function takeMembers(simple: Set<unknown>): KeyList {
  const list = emptyKeyList();
  for (const value of simple) enter(list, value);
  simple.clear();
  return list;
}
