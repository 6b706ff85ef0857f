import type { Option } from 'fp-ts/lib/Option.js';
import { kindOf, type Kind } from './kinds.js';

/** A key as a flat list: the key itself, and then each key within it, depth first. */
export type Path = readonly Part[];

/** Two keys are equal if their paths have the same kinds and labels. */
export interface Part {
  /**
   * A `'cycle'` is an array within itself, which counts by identity there. A `'large'` record is not
   * written out, as it may be one node of a vast structure: see `largeRecords.ts`.
   */
  readonly kind: Kind | 'cycle' | 'large';
  /** How many components follow, if it has any. Otherwise, what it compares by. */
  readonly label: unknown;
  readonly key: unknown;
}

/** A record is large if it holds more records than this, at any depth, or nests deeper. So any cycle is. */
const MAX_RECORDS = 256;
const MAX_DEPTH = 32;

/** Records that are known to be large, so that nobody need count again. */
export interface KnownLarge {
  get(record: object): unknown;
}

export function pathOf(root: unknown, large?: KnownLarge): Path {
  const path: Part[] = [];
  const open: { owner: unknown; components: readonly unknown[]; at: number }[] = [];
  let ancestors: Set<unknown> | undefined;
  for (let key = root; ;) {
    const kind = kindOf(key);
    if (kind === 'record') {
      appendRecord(path, key as object, large);
    } else if (kind !== 'array' && kind !== 'option') {
      append(path, kind, key);
    } else if (open.length && (ancestors ??= new Set([root])).has(key)) {
      path.push({ kind: 'cycle', label: key, key });
    } else {
      open.push({ owner: key, components: append(path, kind, key), at: 0 });
      ancestors?.add(key);
    }
    let inner;
    while ((inner = open.at(-1)) && inner.at >= inner.components.length) {
      ancestors?.delete(inner.owner);
      open.pop();
    }
    if (!inner) return path;
    key = inner.components[inner.at++];
  }
}

function appendRecord(path: Part[], record: object, large: KnownLarge | undefined): void {
  const start = path.length;
  let records = 0;
  const fits = (key: unknown, depth: number): boolean => {
    const kind = kindOf(key);
    if (depth > MAX_DEPTH) return false;
    if (kind === 'record' && (records++ > MAX_RECORDS || large?.get(key as object) !== undefined)) {
      return false;
    }
    for (const component of append(path, kind, key)) if (!fits(component, depth + 1)) return false;
    return true;
  };
  if (fits(record, 0)) return;
  path.length = start;
  path.push({ kind: 'large', label: record, key: record });
}

const NO_COMPONENTS: readonly unknown[] = [];

/** Appends the part of a key, and gives the components whose parts are to follow it. */
function append(path: Part[], kind: Kind, key: unknown): readonly unknown[] {
  if (kind === 'array' || kind === 'option' || kind === 'record') {
    const components = componentsOf(kind, key);
    path.push({ kind, label: components.length, key });
    return components;
  }
  const label = labelOf(kind, key);
  path.push({ kind: label === key ? 'value' : kind, label, key });
  return NO_COMPONENTS;
}

function labelOf(kind: Kind, key: unknown): unknown {
  if (kind === 'value') return key;
  if (kind === 'date') return (key as Date).getTime();
  if (kind === 'bytes') return (key as Uint8Array).join();
  const json = (key as { toJSON(): unknown }).toJSON();
  // An ORM's row has `equals` and `toJSON` too, but its JSON is an object.
  return typeof json === 'string' || typeof json === 'number' ? json : key;
}

/** The components of a record are its names in order, each followed by its value. */
export function componentsOf(
  kind: 'array' | 'option' | 'record',
  key: unknown,
): readonly unknown[] {
  if (kind === 'array') return key as unknown[];
  if (kind === 'option') {
    const option = key as Option<unknown>;
    return option._tag === 'Some' ? [option.value] : NO_COMPONENTS;
  }
  const record = key as Record<PropertyKey, unknown>;
  const components: unknown[] = [];
  for (const name of Object.keys(record).sort()) components.push(name, record[name]);
  for (const symbol of Object.getOwnPropertySymbols(record).sort(byDescription)) {
    if ({}.propertyIsEnumerable.call(record, symbol)) components.push(symbol, record[symbol]);
  }
  return components;
}

const byDescription = (a: symbol, b: symbol): number => (String(a) < String(b) ? -1 : 1);
