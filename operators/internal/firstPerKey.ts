import type { Operator } from '../../src/kernel/types.js';
import { statefulOperator } from '../../src/steps/stages/stateful.js';
import { addKey, emptyKeySet, plainKeysIn, type KeySet } from '../../src/support/keySet.js';
import { copyOfKey } from '../../src/support/snapshot.js';

/** `distinctBy`, or with no `key`, `distinct`. */
export const firstPerKey = <A>(name: string, key?: (value: A) => unknown): Operator<A, A> =>
  statefulOperator<A, A, KeySet, unknown>(name, {
    create: emptyKeySet,
    select: key,
    keep: copyOfKey,
    admit: addKey,
    keysIn: plainKeysIn,
    isReplayable: true,
  });
