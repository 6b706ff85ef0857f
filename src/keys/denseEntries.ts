/**
 * The entries of a table whose keys are integers that lie close together, as most ids do. An array finds
 * those several times as fast as a Map does, as the benchmark's "reports" shows.
 */
export interface DenseEntries<V> {
  least: number;
  /** For `least` and each integer after it: the position of its value, or 0 if it has none. */
  slots: Int32Array;
  /** In order of first encounter, after an `undefined` at position 0. */
  readonly values: (V | undefined)[];
}

/** With this many slots for each key, the array takes about as much memory as a Map would. */
export const SLOTS_PER_KEY = 16;

const isInteger = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

/** The entries of a Map, if its keys are all integers and need no more than `maxSlots`. */
export function denseEntriesOf<V>(
  map: Map<unknown, V>,
  maxSlots: number,
): DenseEntries<V> | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const key of map.keys()) {
    if (!isInteger(key)) return undefined;
    least = Math.min(least, key);
    most = Math.max(most, key);
  }
  if (map.size === 0 || most - least >= maxSlots) return undefined;
  const slots = new Int32Array(most - least + 1);
  const dense: DenseEntries<V> = { least: least | 0, slots, values: [undefined] };
  map.forEach((value, key) => storeDense(dense, key, value));
  return dense;
}

/** The position of a key's value, or 0 if it has none. */
export function densePositionOf({ least, slots }: DenseEntries<unknown>, key: unknown): number {
  if (!isInteger(key)) return 0;
  const at = key - least;
  return at >= 0 && at < slots.length ? slots[at] : 0;
}

export const lookUpDense = <V>(dense: DenseEntries<V>, key: unknown): V | undefined =>
  dense.values[densePositionOf(dense, key)];

/** Stores a value, and gives whether it could. It cannot if the key is no integer, or is far from the rest. */
export function storeDense<V>(dense: DenseEntries<V>, key: unknown, value: V): boolean {
  if (!isInteger(key)) return false;
  const isOutside = key < dense.least || key - dense.least >= dense.slots.length;
  if (isOutside && !widen(dense, key)) return false;
  const { least, slots, values } = dense;
  const position = slots[key - least];
  if (position === 0) slots[key - least] = values.push(value) - 1;
  else values[position] = value;
  return true;
}

/** Makes room for a key. It at least doubles the slots, so that this is seldom needed. */
function widen(dense: DenseEntries<unknown>, key: number): boolean {
  const { least, slots, values } = dense;
  const needed = key < least ? least + slots.length - key : key - least + 1;
  if (needed > SLOTS_PER_KEY * values.length) return false;
  const length = Math.max(needed, 2 * slots.length);
  const shift = key < least ? length - slots.length : 0;
  dense.least = least - shift;
  dense.slots = new Int32Array(length);
  dense.slots.set(slots, shift);
  return true;
}

/** Calls `f` for the entries, in order of first encounter. */
export function forEachDense<V>(
  { least, slots, values }: DenseEntries<V>,
  f: (value: V, key: number) => void,
): void {
  const keys = new Int32Array(values.length);
  for (let at = 0; at < slots.length; at++) keys[slots[at]] = least + at;
  for (let i = 1; i < values.length; i++) f(values[i] as V, keys[i]);
}

export function* denseKeysOf({ least, slots }: DenseEntries<unknown>): Generator<number> {
  for (let at = 0; at < slots.length; at++) if (slots[at] !== 0) yield least + at;
}
