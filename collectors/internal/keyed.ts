import type { Leaf } from '../../src/kernel/logic.js';
import type { Collector, Step } from '../../src/kernel/types.js';
import { andThen, both } from '../../src/steps/chain.js';
import { leafCollector } from '../../src/steps/collector.js';
import { requireAtMost, requireFunction, show } from '../../src/support/checks.js';
import { keyOfPair, pairOf, valueOfPair } from '../../src/support/pairs.js';
import { copyOfKey, keyAsMet, snapshotOf, type Snapshot } from '../../src/support/snapshot.js';
import {
  emptyTable,
  entriesOf,
  hasKey,
  lookUp,
  plainKeysOf,
  store,
  type Table,
} from '../../src/support/table.js';

export type KeyedArguments = [
  key?: (element: never) => unknown,
  value?: (element: never) => unknown,
  merge?: (earlier: never, later: never) => unknown,
];

/** What `toMap` and `toRecord` share: one value per key. */
export function keyed<R>(
  name: string,
  args: KeyedArguments,
  normalize: (key: unknown) => unknown,
  finish: (entries: Table<unknown>) => R,
): Collector<never, R> {
  const [keyOf, valueOf, merge] = args;
  requireAtMost(name, 3, args);
  for (const f of args) if (f !== undefined) requireFunction(name, f);

  const put = (entries: Table<unknown>, selected: unknown, value: unknown): boolean => {
    const key = normalize(selected);
    if (hasKey(entries, key)) {
      const earlier = lookUp(entries, key);
      if (!merge) {
        throw TypeError(
          `${name}: the key ${spell(key)} has two values, ${spell(earlier)} and ${spell(value)}; pass a merge function, or use groupingBy`,
        );
      }
      store(entries, copyOfKey(key), merge(earlier as never, value as never));
    } else {
      store(entries, key, value);
    }
    return false;
  };
  const collecting = <K>(
    select: Step<never, K>,
    add: Leaf<never, R, Table<unknown>, K>['add'],
  ): Collector<never, R> =>
    leafCollector<never, R, Table<unknown>, K>(name, {
      create: emptyTable,
      select,
      add,
      finish,
      merge: (left, right) => {
        for (const [key, value] of entriesOf(right)) put(left, key, value);
        return left;
      },
      keysIn: plainKeysOf,
    });

  if (keyOf && !valueOf) return collecting(keyOf, put);
  // The value's selector may change the array or the Date that the key's has given.
  return collecting(
    both(pairOf, andThen(keyOf ?? keyOfPair(name), snapshotOf), valueOf ?? valueOfPair(name)),
    (entries, entry) => put(entries, keyAsMet(entry[0] as Snapshot), entry[1]),
  );
}

/** As `show`, but with the first contents of an object, by which to find it in the data. */
function spell(value: unknown): string {
  if (typeof value !== 'object') return show(value);
  try {
    const text = JSON.stringify(value);
    return text.length > 200 ? `${text.slice(0, 200)}…` : text;
  } catch {
    return show(value);
  }
}
