import type { Collector } from '../../src/kernel/types.js';
import { both, chain } from '../../src/steps/chain.js';
import { leafCollector } from '../../src/steps/collector.js';
import { requireAtMost, requireFunction, show } from '../../src/support/checks.js';
import type { Entries, Entry } from '../../src/support/entries.js';
import { identity } from '../../src/support/functions.js';
import { keyOfPair, pairOf, valueOfPair } from '../../src/support/pairs.js';
import { emptyTable, lookUp, store } from '../../src/support/table.js';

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
  build: (entries: Iterable<Entry>) => R,
): Collector<never, R> {
  const [keyOf = keyOfPair(name), valueOf = args[0] ? identity : valueOfPair(name), merge] = args;
  requireAtMost(name, 3, args);
  for (const f of args) if (f !== undefined) requireFunction(name, f);

  const put = ({ entryByKey, inOrder }: Entries, key: unknown, value: unknown): void => {
    const entry = lookUp(entryByKey, key);
    if (!entry) inOrder.push(store(entryByKey, key, [key, value]));
    else if (merge) entry[1] = merge(entry[1] as never, value as never);
    else {
      throw TypeError(
        `${name}: the key ${spell(key)} has two values, ${spell(entry[1])} and ${spell(value)}; pass a merge function, or use groupingBy`,
      );
    }
  };
  return leafCollector<never, R, Entries, Entry>(name, {
    create: () => ({ entryByKey: emptyTable(), inOrder: [] }),
    select: both(pairOf, chain(name, [keyOf, normalize]), valueOf),
    add: (entries, entry) => {
      put(entries, entry[0], entry[1]);
      return false;
    },
    finish: ({ inOrder }) => build(inOrder),
    merge: (left, right) => {
      for (const [key, value] of right.inOrder) put(left, key, value);
      return left;
    },
  });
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
