import { statefulOperator } from '../../src/build/stages/stateful.js';
import { addKey, emptyKeySet, type KeySet } from '../../src/keys/keySet.js';
import { copyOfKey } from '../../src/keys/snapshot.js';
import type { Operator } from '../../src/types/steps.js';

/** `distinctBy`, or with no `key`, `distinct`. */
export const firstPerKey = <A>(name: string, key?: (value: A) => unknown): Operator<A, A> =>
  statefulOperator<A, A, KeySet, unknown>(name, {
    create: () => emptyKeySet(name),
    select: key,
    reads: 'selected',
    admit: addKey,
    replay: { keep: copyOfKey },
  });
