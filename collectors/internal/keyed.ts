import { collectorOf } from '../../src/kernel/collector.js';
import type { Collector } from '../../src/kernel/types.js';
import { requireAtMost, requireFunction, show } from '../../src/support/checks.js';
import { identify, type KeyTrie } from '../../src/support/equality.js';
import { identity } from '../../src/support/functions.js';
import { onPair } from '../../src/support/pairs.js';

export type KeyedArguments = [
  key?: (element: never) => unknown,
  value?: (element: never) => unknown,
  merge?: (earlier: never, later: never) => unknown,
];

type Entry = [key: unknown, value: unknown];

interface Table {
  readonly trie: KeyTrie;
  readonly entries: Map<unknown, Entry>;
}

/** What `toMap` and `toRecord` share: one value per key. */
export function keyed<R>(
  name: string,
  args: KeyedArguments,
  normalize: (key: unknown) => unknown,
  build: (entries: Iterable<Entry>) => R,
): Collector<never, R> {
  const [
    keyOf = onPair(name, key => key),
    valueOf = args[0] ? identity : onPair(name, (_, value) => value),
    merge,
  ] = args;
  requireAtMost(name, 3, args);
  for (const f of args) if (f !== undefined) requireFunction(name, f);

  const put = ({ trie, entries }: Table, key: unknown, value: unknown): void => {
    const id = identify(trie, key);
    const entry = entries.get(id);
    if (!entry) entries.set(id, [key, value]);
    else if (merge) entry[1] = merge(entry[1] as never, value as never);
    else {
      throw TypeError(
        `${name}: the key ${spell(key)} has two values, ${spell(entry[1])} and ${spell(value)}; pass a merge function, or use groupingBy`,
      );
    }
  };
  return collectorOf<never, R, Table>(name, {
    create: () => ({ trie: {}, entries: new Map() }),
    add: (table, element) => (put(table, normalize(keyOf(element)), valueOf(element)), false),
    finish: table => build(table.entries.values()),
    merge: (left, right) => {
      for (const [key, value] of right.entries.values()) put(left, key, value);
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
