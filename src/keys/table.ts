import { isObject } from '../support/plainData.js';
import { denseIndexFor } from './indexes.js';
import { ABSENT, type KeyIndex } from './keyIndex.js';
import { appendKey, emptyKeyList, enter, indexOfList, keysAsMet, type KeyList } from './keyList.js';
import { rethrowForStep } from './limit.js';

/**
 * A Map under the equality rule, in order of first encounter. It is plain data, so it can be part of a
 * state that is cloned.
 */
export interface Table<V> {
  /** The step that it belongs to, for an error. */
  readonly step: string;
  /** Whether all missing keys are one, also as parts of a key. */
  readonly unitesMissing: boolean;
  /** The entries start out here. */
  readonly simple: Map<unknown, V>;
  /** They move here for good once a key is an object, or an index would be quicker. */
  list: KeyList | undefined;
  /** The values of the list's keys, at the same positions. */
  readonly values: V[];
  /** The size of `simple` at which to look for a quicker index. */
  reviewAt: number;
}

export const emptyTable = <V>(step: string, unitesMissing: boolean = false): Table<V> => ({
  step,
  unitesMissing,
  simple: new Map(),
  list: undefined,
  values: [],
  reviewAt: 64,
});

/** A table for SQL's GROUP BY, in which all missing keys are one. */
export const emptyGroups = <V>(step: string): Table<V> => emptyTable(step, true);

export function lookUp<V>({ simple, list, values }: Table<V>, key: unknown): V | undefined {
  if (list === undefined) return simple.get(key);
  const position = indexOfList(list).positionOf(key, false);
  return position === ABSENT ? undefined : values[position];
}

export const hasKey = ({ simple, list }: Table<unknown>, key: unknown): boolean =>
  list === undefined ? simple.has(key) : indexOfList(list).positionOf(key, false) !== ABSENT;

/** Stores a value under a key, and gives that value. */
export function store<V>(table: Table<V>, key: unknown, value: V): V {
  try {
    if (!isSimple(table, key)) return (table.values[enter(listOf(table), key)] = value);
    table.simple.set(key, value);
    if (denseIndexFor !== undefined && table.simple.size >= table.reviewAt) review(table, false);
    return value;
  } catch (error) {
    return rethrowForStep(table.step, error);
  }
}

/** The value of a key, which `create` makes if there is none. It must not be `undefined`. */
export function obtain<V>(table: Table<V>, key: unknown, create: () => V): V {
  const { list, values } = table;
  if (list === undefined) return table.simple.get(key) ?? obtainRare(table, key, create);
  try {
    const position = indexOfList(list).positionOf(key, true);
    if (position < values.length) return values[position];
    appendKey(list, key);
    return (values[position] = create());
  } catch (error) {
    return rethrowForStep(table.step, error);
  }
}

function obtainRare<V>(table: Table<V>, key: unknown, create: () => V): V {
  if (isSimple(table, key)) return store(table, key, create());
  listOf(table);
  return obtain(table, key, create);
}

/** Whether a Map alone can find a key. It cannot if `null` and `undefined` have both come, and are one key. */
const isSimple = ({ list, simple, unitesMissing }: Table<unknown>, key: unknown): boolean =>
  list === undefined &&
  !isObject(key) &&
  !(unitesMissing && (key ?? null) === null && simple.has(key === null ? undefined : null));

function listOf<V>(table: Table<V>, index?: KeyIndex): KeyList {
  if (table.list) return table.list;
  const list = (table.list = emptyKeyList(table.unitesMissing, index));
  table.simple.forEach((value, key) => (table.values[enter(list, key)] = value));
  table.simple.clear();
  return list;
}

/** Moves the entries to a quicker index, if the build has one for these keys. */
export function review(table: Table<unknown>, isReadOften: boolean): void {
  if (denseIndexFor === undefined) return;
  table.reviewAt = 2 * table.simple.size;
  const index = denseIndexFor(table.simple, isReadOften, table.unitesMissing);
  if (index) listOf(table, index);
}

/** Calls `f` for the entries in order, with each key as it was when it was met. */
export function forEachEntry<V>(table: Table<V>, f: (value: V, key: unknown) => void): void {
  if (table.list === undefined) return table.simple.forEach(f);
  const keys = keysAsMet(table.list);
  for (let at = 0; at < keys.length; at++) f(table.values[at], keys[at]);
}

/** The keys as they are now. */
export const keysOf = ({ simple, list }: Table<unknown>): Iterable<unknown> =>
  list?.keys ?? simple.keys();

export const valuesOf = <V>({ simple, list, values }: Table<V>): Iterable<V> =>
  list ? values : simple.values();

export const sizeOf = ({ simple, values }: Table<unknown>): number => simple.size + values.length;

export function replaceValues<V>({ simple, values }: Table<V>, f: (value: V) => V): void {
  simple.forEach((value, key) => simple.set(key, f(value)));
  values.forEach((value, at) => (values[at] = f(value)));
}

/** A table with the same keys, and what `f` gives for each value. */
export function mapTable<V, W>(table: Table<V>, f: (value: V) => W): Table<W> {
  const mapped = emptyTable<W>(table.step, table.unitesMissing);
  forEachEntry(table, (value, key) => store(mapped, key, f(value)));
  return mapped;
}
