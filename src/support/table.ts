import { isComposite } from './equality.js';
import { noteIdentity } from './identityWatch.js';
import { ABSENT, emptyIndex, keysAsMet, positionOf, type KeyIndex } from './keyIndex.js';

/**
 * A Map under the equality rule, in order of first encounter. It is plain data, so it can be part of a
 * state that is cloned.
 */
export interface Table<V> {
  /** Holds all until the first composite key comes, and nothing from then on. */
  readonly simple: Map<unknown, V>;
  indexed: IndexedEntries<V> | undefined;
}

/** The keys and the values at the positions that an index gives. */
export interface IndexedEntries<V> {
  readonly index: KeyIndex;
  /** The first of each that was met, which may have been changed since. */
  readonly keys: unknown[];
  readonly values: V[];
}

export const emptyTable = <V>(): Table<V> => ({ simple: new Map(), indexed: undefined });

export function lookUp<V>({ simple, indexed }: Table<V>, key: unknown): V | undefined {
  if (indexed === undefined) {
    noteIdentity(key);
    return simple.get(key);
  }
  const position = positionOf(indexed.index, key, false);
  return position === ABSENT ? undefined : indexed.values[position];
}

export const hasKey = ({ simple, indexed }: Table<unknown>, key: unknown): boolean =>
  indexed === undefined ? simple.has(key) : positionOf(indexed.index, key, false) !== ABSENT;

/** Stores a value under a key, and gives that value. */
export function store<V>(table: Table<V>, key: unknown, value: V): V {
  if (table.indexed === undefined && !isComposite(key)) {
    noteIdentity(key);
    table.simple.set(key, value);
    return value;
  }
  const indexed = (table.indexed ??= takeEntries(table.simple));
  return (indexed.values[enter(indexed, key)] = value);
}

/** The value of a key, which `create` makes if there is none. It must not be `undefined`. */
export function obtain<V>(table: Table<V>, key: unknown, create: () => V): V {
  const { indexed } = table;
  if (indexed === undefined) return table.simple.get(key) ?? store(table, key, create());
  const { values } = indexed;
  const position = enter(indexed, key);
  return position < values.length ? values[position] : (values[position] = create());
}

/** The position of a key, which is past the values if it is new. */
export function enter(
  { index, keys }: Omit<IndexedEntries<unknown>, 'values'>,
  key: unknown,
): number {
  const position = positionOf(index, key, true);
  if (position === keys.length) keys[position] = key;
  return position;
}

function takeEntries<V>(simple: Map<unknown, V>): IndexedEntries<V> {
  const indexed: IndexedEntries<V> = { index: emptyIndex(), keys: [], values: [] };
  simple.forEach((value, key) => (indexed.values[enter(indexed, key)] = value));
  simple.clear();
  return indexed;
}

/** The entries in order, with each key as it was when it was met. */
export function entriesOf<V>({ simple, indexed }: Table<V>): Iterable<[key: unknown, value: V]> {
  if (indexed === undefined) return simple;
  return keysAsMet(indexed.index, indexed.keys).map((key, i) => [key, indexed.values[i]]);
}

export const valuesOf = <V>({ simple, indexed }: Table<V>): Iterable<V> =>
  indexed ? indexed.values : simple.values();

/** The keys, or the components of them, that are compared as a Map compares. */
export const plainKeysOf = ({ simple, indexed }: Table<unknown>): Iterable<unknown> =>
  (indexed ? indexed.index.numbers : simple).keys();

/** A table with the same keys, and what `f` gives for each value. */
export function mapTable<V, W>(table: Table<V>, f: (value: V) => W): Table<W> {
  const mapped = emptyTable<W>();
  for (const [key, value] of entriesOf(table)) store(mapped, key, f(value));
  return mapped;
}

/** Replaces each value with what `f` gives for it, and gives the table. */
export function replaceValues(
  table: Table<unknown>,
  f: (value: unknown) => unknown,
): Table<unknown> {
  const { simple, indexed } = table;
  simple.forEach((value, key) => simple.set(key, f(value)));
  indexed?.values.forEach((value, position, values) => (values[position] = f(value)));
  return table;
}
