import { statefulOperator } from '../../src/builders/stages/stateful.js';
import { addKey, emptyKeySet, type KeySet } from '../../src/keys/keySet.js';
import type { Operator } from '../../src/types/steps.js';

/** `distinctBy`, or with no `key`, `distinct`. `admit` adds a key, and gives whether it is new. */
export const firstPerKey = <A>(
  name: string,
  admit: typeof addKey,
  key?: (value: A) => unknown,
): Operator<A, A> =>
  statefulOperator<A, A, KeySet, unknown>(name, {
    create: () => emptyKeySet(name),
    select: key,
    reads: 'selected',
    admit,
    replay: true,
  });
