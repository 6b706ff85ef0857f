import { show } from './checks.js';

/** Enough for any seed that is written by hand, and a bound on the time that a larger one takes. */
const MAX_VALUES = 10_000;

/** How many fields of a larger record are watched, once it is known to be that large. */
const SAMPLE = 1000;

/** For each large record, a sample of its keys. To list them all again would take too long. */
export type Samples = Map<object, readonly string[]>;

/** Gives the function that tells whether an object has changed since, at any depth. No getter is run. */
export function watch(root: object, samples: Samples): () => boolean {
  const watched: [read: () => unknown[], before: unknown[]][] = [];
  const objects = new Set([root]);
  let room = MAX_VALUES;
  for (const object of objects) {
    const read = readerOf(object, samples);
    const before = read();
    watched.push([read, before]);
    for (const value of before) if (typeof value === 'object' && value !== null) objects.add(value);
    if ((room -= before.length) <= 0) break;
  }
  return () =>
    watched.some(([read, before]) => {
      const now = read();
      return now.length !== before.length || now.some((value, i) => !Object.is(value, before[i]));
    });
}

/** The function that lists what an object holds directly. */
function readerOf(object: object, samples: Samples): () => unknown[] {
  const type = show(object).slice('[object '.length, -1);
  const list = object as unknown[];
  const map = object as Map<unknown, unknown>;
  if (type === 'Array' || (ArrayBuffer.isView(object) && 'length' in object)) {
    return () => [list.length, ...firstOf(Array.prototype.values.call(list))];
  }
  switch (type) {
    case 'Date':
      return () => [(object as Date).getTime()];
    case 'Map':
    case 'Set':
    case 'Headers':
    case 'FormData':
      return () => [map.size, ...firstOf(map.keys()), ...firstOf(map.values())];
    case 'URL':
    case 'URLSearchParams':
      return () => [String(object)];
    case 'ArrayBuffer':
      return () => firstOf(new Uint8Array(object as ArrayBuffer));
    case 'DataView':
      return () => [(object as DataView).buffer];
    default:
      return fieldReaderOf(object, samples);
  }
}

function fieldReaderOf(object: object, samples: Samples): () => unknown[] {
  const valueOf = (key: string): unknown => Object.getOwnPropertyDescriptor(object, key)?.value;
  const sample = samples.get(object);
  if (sample) return () => sample.map(valueOf);
  const keys = Object.keys(object);
  if (keys.length > MAX_VALUES) samples.set(object, keys.slice(0, SAMPLE));
  if (!hasGetter(object)) return () => Object.keys(object).flatMap(key => [key, valueOf(key)]);
  // A getter may keep its result in a field that was empty, which changes nothing that shows.
  const filled = keys.filter(key => valueOf(key) !== undefined && valueOf(key) !== null);
  return () => filled.map(valueOf);
}

/** Its own, or one of its class's. That of `__proto__`, at the end of the chain, does not count. */
function hasGetter(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return (
    Object.getOwnPropertyNames(object).some(
      key => Object.getOwnPropertyDescriptor(object, key)!.get,
    ) ||
    (prototype !== null && Object.getPrototypeOf(prototype) !== null && hasGetter(prototype))
  );
}

function firstOf(values: Iterable<unknown>): unknown[] {
  const first: unknown[] = [];
  for (const value of values) if (first.push(value) >= MAX_VALUES) break;
  return first;
}
