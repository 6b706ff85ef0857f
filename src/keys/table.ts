import {
  denseEntriesOf,
  denseKeysOf,
  densePositionOf,
  forEachDense,
  lookUpDense,
  SLOTS_PER_KEY,
  storeDense,
  type DenseEntries,
} from './denseEntries.js';
import { ABSENT, positionOf } from './keyIndex.js';
import { emptyKeyList, enter, keysAsMet, type KeyList } from './keyList.js';
import { isComposite, isMissing } from './kinds.js';
import { rethrowForStep } from './limit.js';

/**
 * A Map under the equality rule, in order of first encounter. It is plain data, so it can be part of a
 * state that is cloned. All of its entries are in one of three places.
 */
export interface Table<V> {
  /** The step that it belongs to, for an error. */
  readonly step: string;
  /** Where the entries start out. */
  readonly simple: Map<unknown, V>;
  /** Where they are while the keys are many integers that lie close together. */
  dense: DenseEntries<V> | undefined;
  /** Where they are for good, once a composite key has come. */
  indexed: IndexedEntries<V> | undefined;
  /** The size of `simple` at which to see whether its entries can be `dense`. */
  reviewAt: number;
  /** Whether `null` and `undefined` are one key, also as components. */
  readonly unitesMissing: boolean;
}

/** The values are at the positions of their keys. */
export interface IndexedEntries<V> extends KeyList {
  readonly values: V[];
}

const tableOf = <V>(step: string, unitesMissing: boolean): Table<V> => ({
  step,
  simple: new Map(),
  dense: undefined,
  indexed: undefined,
  reviewAt: 64,
  unitesMissing,
});

export const emptyTable = <V>(step: string): Table<V> => tableOf(step, false);

/** A table for SQL's GROUP BY, in which all missing keys are one. Use `obtain` to read it. */
export const emptyGroups = <V>(step: string): Table<V> => tableOf(step, true);

/** For a table that ends as a Map and meets most keys once, an array of its entries would be a detour. */
export function neverDense<V>(table: Table<V>): Table<V> {
  table.reviewAt = 2 ** 29;
  return table;
}

export function lookUp<V>({ simple, dense, indexed }: Table<V>, key: unknown): V | undefined {
  if (dense !== undefined) return lookUpDense(dense, key);
  if (indexed !== undefined) return lookUpIndexed(indexed, key);
  return simple.get(key);
}

function lookUpIndexed<V>({ index, values }: IndexedEntries<V>, key: unknown): V | undefined {
  const position = positionOf(index, key, false);
  return position === ABSENT ? undefined : values[position];
}

export function hasKey({ simple, dense, indexed }: Table<unknown>, key: unknown): boolean {
  if (dense !== undefined) return densePositionOf(dense, key) !== 0;
  return indexed === undefined ? simple.has(key) : positionOf(indexed.index, key, false) !== ABSENT;
}

/** Stores a value under a key, and gives that value. */
export function store<V>(table: Table<V>, key: unknown, value: V): V {
  try {
    return put(table, key, value);
  } catch (error) {
    return rethrowForStep(table.step, error);
  }
}

function put<V>(table: Table<V>, key: unknown, value: V): V {
  if (table.dense !== undefined) {
    if (storeDense(table.dense, key, value)) return value;
    leaveDense(table);
  }
  const { simple } = table;
  if (table.indexed === undefined && !isComposite(key)) {
    simple.set(firstLike(table, key), value);
    if (simple.size >= table.reviewAt) tryDense(table, SLOTS_PER_KEY * simple.size);
    return value;
  }
  const indexed = (table.indexed ??= takeEntries(table));
  return (indexed.values[enter(indexed, key)] = value);
}

/** The value of a key, which `create` makes if there is none. It must not be `undefined`. */
export function obtain<V>(table: Table<V>, key: unknown, create: () => V): V {
  const { simple, dense, indexed } = table;
  if (indexed !== undefined) return obtainIndexed(table.step, indexed, key, create);
  const found = dense === undefined ? simple.get(key) : lookUpDense(dense, key);
  return (
    found ??
    (isMissing(key) ? simple.get(firstLike(table, key)) : undefined) ??
    store(table, key, create())
  );
}

/** The key under which `simple` has a key's value: the other missing one, if that came first. */
function firstLike({ simple, unitesMissing }: Table<unknown>, key: unknown): unknown {
  if (!unitesMissing || !isMissing(key)) return key;
  const other = key === null ? undefined : null;
  return simple.has(other) ? other : key;
}

function obtainIndexed<V>(
  step: string,
  indexed: IndexedEntries<V>,
  key: unknown,
  create: () => V,
): V {
  const { values } = indexed;
  try {
    const position = enter(indexed, key);
    return position < values.length ? values[position] : (values[position] = create());
  } catch (error) {
    return rethrowForStep(step, error);
  }
}

/** Moves the entries of `simple` to `dense`, if their keys are integers that fit in `maxSlots`. */
export function tryDense<V>(table: Table<V>, maxSlots: number): void {
  table.reviewAt = 2 * table.simple.size;
  table.dense ??= denseEntriesOf(table.simple, maxSlots);
  if (table.dense !== undefined) table.simple.clear();
}

function leaveDense<V>(table: Table<V>): void {
  forEachDense(table.dense!, (value, key) => table.simple.set(key, value));
  table.dense = undefined;
  table.reviewAt = 2 * table.simple.size;
}

function takeEntries<V>({ simple, unitesMissing }: Table<V>): IndexedEntries<V> {
  const { index, keys, copies } = emptyKeyList();
  const indexed: IndexedEntries<V> = { index, keys, copies, values: [] };
  if (unitesMissing) index.numbers.set(null, 0).set(undefined, 0);
  simple.forEach((value, key) => (indexed.values[enter(indexed, key)] = value));
  simple.clear();
  return indexed;
}

/** Calls `f` for the entries in order, with each key as it was when it was met. */
export function forEachEntry<V>(
  { simple, dense, indexed }: Table<V>,
  f: (value: V, key: unknown) => void,
): void {
  if (dense !== undefined) return forEachDense(dense, f);
  if (indexed === undefined) return simple.forEach(f);
  const keys = keysAsMet(indexed);
  for (let i = 0; i < keys.length; i++) f(indexed.values[i], keys[i]);
}

/** The keys as they are now, in no particular order. */
export function keysOf({ simple, dense, indexed }: Table<unknown>): Iterable<unknown> {
  if (dense === undefined) return indexed?.keys ?? simple.keys();
  return denseKeysOf(dense);
}

export const valuesOf = <V>({ simple, dense, indexed }: Table<V>): Iterable<V> =>
  (dense?.values.slice(1) as V[] | undefined) ?? indexed?.values ?? simple.values();

/** A table with the same keys, and what `f` gives for each value. */
export function mapTable<V, W>(table: Table<V>, f: (value: V) => W): Table<W> {
  const mapped = tableOf<W>(table.step, table.unitesMissing);
  forEachEntry(table, (value, key) => store(mapped, key, f(value)));
  return mapped;
}

/** Replaces each value with what `f` gives for it, and gives the table. */
export function replaceValues(
  table: Table<unknown>,
  f: (value: unknown) => unknown,
): Table<unknown> {
  const { simple, dense, indexed } = table;
  simple.forEach((value, key) => simple.set(key, f(value)));
  const values = (dense ?? indexed)?.values ?? [];
  for (let i = dense ? 1 : 0; i < values.length; i++) values[i] = f(values[i]);
  return table;
}
