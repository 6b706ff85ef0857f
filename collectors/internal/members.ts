import {
  emptyKeyList,
  enter,
  indexOfList,
  keysAsMet,
  type KeyList,
} from '../../src/keys/keyList.js';
import { isContainer } from '../../src/keys/kinds.js';
import { rethrowForStep } from '../../src/keys/limit.js';
import { isObject } from '../../src/support/plainData.js';

/** Distinct values. They are in `simple` until an object comes, and from then on all are in `list`. */
export interface Members {
  readonly step: string;
  /** Whether they are the elements themselves, rather than what a selector gave and may reuse. */
  readonly areElements: boolean;
  readonly simple: Set<unknown>;
  list: KeyList | undefined;
}

/** The records and instances among the elements of a list. Each stays one member, however it changes. */
const TAKEN = /* @__PURE__ */ new WeakMap<KeyList, Set<unknown>>();

export const noMembers = (step: string, areElements: boolean): Members => ({
  step,
  areElements,
  simple: new Set(),
  list: undefined,
});

export function mergeMembers(left: Members, { simple, list }: Members): Members {
  for (const value of list ? keysAsMet(list) : simple) addMember(left, value);
  return left;
}

export function addMember(members: Members, value: unknown): boolean {
  try {
    if (members.list === undefined && !isObject(value)) members.simple.add(value);
    else addToList(members, (members.list ??= takeMembers(members.simple)), value);
  } catch (error) {
    rethrowForStep(members.step, error);
  }
  return false;
}

function addToList(members: Members, list: KeyList, value: unknown): void {
  if (!members.areElements || !isObject(value) || isContainer(value)) {
    enter(list, value);
    return;
  }
  const taken = TAKEN.get(list) ?? TAKEN.set(list, new Set()).get(list)!;
  if (taken.has(value) || indexOfList(list).positionOf(value, true) < list.keys.length) return;
  taken.add(value);
  list.keys.push(value);
  list.copies[list.keys.length - 1] = value;
}

function takeMembers(simple: Set<unknown>): KeyList {
  const list = emptyKeyList(false);
  for (const value of simple) enter(list, value);
  simple.clear();
  return list;
}
