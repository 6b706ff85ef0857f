import type { Fold } from '../../src/kernel/fold.js';
import type { Step } from '../../src/kernel/types.js';
import { filterMapFold } from '../../src/run/fuse.js';
import { leafFold } from '../../src/steps/folds/collector.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

/**
 * What the other input of a join has for each key. Ids are mostly integers that lie close together, and an
 * array finds those several times as fast as a Map does, as the benchmark's TPC-H shows.
 */
export interface Index {
  /** For any other keys. */
  readonly table: Table<unknown> | undefined;
  readonly least: number;
  /** What there is for `least` and each integer after it. */
  readonly slots: readonly unknown[];
}

export function findIn({ table, least, slots }: Index, key: unknown): unknown {
  if (table !== undefined) return lookUp(table, key);
  if (typeof key !== 'number') return undefined;
  const at = key - least;
  return at >= 0 && at < slots.length && (key | 0) === key ? slots[at] : undefined;
}

export const indexOfTable = (table: Table<unknown>): Index => ({ table, least: 0, slots: [] });

/** Joins what a key has so far, or `undefined`, with one more of the others. */
type Gather = (found: unknown, other: unknown) => unknown;

/** An index that is being built. It lists the others for as long as their keys are all small integers. */
interface Building {
  readonly gather: Gather;
  table: Table<unknown> | undefined;
  readonly keys: number[];
  readonly others: unknown[];
  least: number;
  most: number;
}

/** The fold of an index of each key's matches. Most keys have one, which needs no array unless it is one. */
export const matchesBy = (name: string, keyOf: Step<unknown, unknown>): Fold<unknown, Index> =>
  filterMapFold(undefined, keyOf, indexing(name, withMatch, add)) as Fold<unknown, Index>;

/** The fold of an index that has `true` for each key, and holds none of the others. */
export const keysBy = (name: string, keyOf: Step<unknown, unknown>): Fold<unknown, Index> =>
  filterMapFold(undefined, keyOf, indexing(name, isThere, addKey)) as Fold<unknown, Index>;

const isThere: Gather = () => true;

const withMatch: Gather = (found, other) => {
  if (found === undefined) return other === undefined || Array.isArray(other) ? [other] : other;
  if (!Array.isArray(found)) return [found, other];
  found.push(other);
  return found;
};

const indexing = (name: string, gather: Gather, adder: typeof add): Fold =>
  leafFold<unknown, Index, Building>(name, {
    create: () => ({
      gather,
      table: undefined,
      keys: [],
      others: [],
      least: MAX_INTEGER,
      most: -MAX_INTEGER,
    }),
    add: adder,
    finish,
  }) as Fold;

const MAX_INTEGER = 0x3fff_ffff;

/** The list keeps a repeated key each time. Where only keys are held, a long list gives way to the table. */
const MAX_LISTED = 1_000_000;

function add(building: Building, key: unknown, other: unknown): boolean {
  if (list(building, key)) building.others.push(other);
  else enter(tableOf(building), withMatch, key, other);
  return false;
}

function addKey(building: Building, key: unknown): boolean {
  if (building.keys.length >= MAX_LISTED || !list(building, key)) {
    store(tableOf(building), key, true);
  }
  return false;
}

/** Adds a key to the list, and gives whether it could. */
function list(building: Building, key: unknown): boolean {
  if (building.table !== undefined || typeof key !== 'number' || (key | 0) !== key) return false;
  if (key < building.least) building.least = key;
  if (key > building.most) building.most = key;
  building.keys.push(key | 0);
  return true;
}

function enter(table: Table<unknown>, gather: Gather, key: unknown, other: unknown): void {
  const found = lookUp(table, key);
  const gathered = gather(found, other);
  if (gathered !== found) store(table, key, gathered);
}

function tableOf(building: Building): Table<unknown> {
  if (building.table !== undefined) return building.table;
  const { gather, keys, others } = building;
  const table = (building.table = emptyTable());
  for (let i = 0; i < keys.length; i++) enter(table, gather, keys[i], others[i]);
  keys.length = others.length = 0;
  return table;
}

function finish(building: Building): Index {
  const { table, gather, keys, others, least, most } = building;
  const length = most - least + 1;
  // An array may be nearly empty while it is small.
  const affordable = Math.max(4 * keys.length, Math.min(256 * keys.length, 1 << 20));
  if (table !== undefined || length <= 0 || length > affordable) {
    return indexOfTable(tableOf(building));
  }
  const slots = new Array<unknown>(length).fill(undefined);
  for (let i = 0; i < keys.length; i++) {
    const at = keys[i] - least;
    slots[at] = gather(slots[at], i < others.length ? others[i] : undefined);
  }
  return { table: undefined, least, slots };
}
