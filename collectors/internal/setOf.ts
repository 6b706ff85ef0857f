import { indexOfList, keysAsMet } from '../../src/keys/keyList.js';
import { define, withIndex, withSimpleKeys, type Find } from '../../src/keys/results.js';
import { addMember, noMembers, type Members } from './members.js';

type Operation = (this: Set<unknown>, other: unknown) => Set<unknown> | boolean;

/** The methods of newer runtimes that take another set. They would read this one by identity. */
const OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

/** The Set of some members, which follows the equality rule in its own methods. It uses them up. */
export function setOf({ simple, list }: Members): Set<unknown> {
  if (list === undefined) return withSimpleKeys(simple, 'add', withOperations);
  const keys = keysAsMet(list);
  const set = new Set(keys);
  return withOperations(set, withIndex(set, 'add', indexOfList(list), keys));
}

function withOperations(set: Set<unknown>, find: Find): Set<unknown> {
  const native = Set.prototype as unknown as Record<string, Operation | undefined>;
  for (const name of OPERATIONS.filter(each => native[each])) {
    define(set, name, other => {
      // A union with nothing reads the other as the language does, and refuses what is no set.
      const theirs = native.union!.call(new Set(), other) as Set<unknown>;
      const result = native[name]!.call(set, new Set(Array.from(theirs, key => find(key, false))));
      if (typeof result === 'boolean') return result;
      const members = noMembers(name, true);
      for (const key of result) addMember(members, key);
      return setOf(members);
    });
  }
  return set;
}
