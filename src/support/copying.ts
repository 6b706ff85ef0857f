import { show } from './checks.js';
import { isObject, isRecord, KEYED } from './plainData.js';

// Plain data is what a copy can stand in for: primitives, records, arrays, Dates, RegExps, bytes, and Maps
// and Sets whose keys are primitives. The test is an object's prototype, so it holds in any realm.

/** Well within what V8's serializer can take. Data with a cycle is deeper than any limit. */
const MAX_DEPTH = 500;

/**
 * Names the first thing in a value that is not plain data, if there is one. A Map, a Set or a buffer is equal only
 * to itself, so it is an obstacle where it may become a key, or is among the `watched`. `onKeyed` is shown
 * each part that has the mark `KEYED`.
 */
export function obstacleIn(
  root: unknown,
  watched?: (object: object) => boolean,
  onKeyed?: (part: object) => void,
): string | undefined {
  const cleared = [new Set<object>(), new Set<object>()];
  let visits = 0;
  const look = (value: unknown, depth: number, isKey: boolean): string | undefined => {
    if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
    if (!isObject(value) || cleared[+isKey].has(value)) return undefined;
    if (depth > MAX_DEPTH) return `data that has a cycle or is nested over ${MAX_DEPTH} deep`;
    const type = typeOf(value);
    if (BY_IDENTITY.includes(type) && (isKey || watched?.(value))) return IDENTITY_OBSTACLE;
    if (KEYED in value) onKeyed?.(value);
    const contents = contentsOf(value, type);
    if (typeof contents === 'string') return contents;
    const before = visits;
    for (const inner of contents) {
      visits++;
      const obstacle = look(inner, depth + 1, isKey || KEYED in value);
      if (obstacle) return obstacle;
    }
    // It is quicker to see a small object twice than to remember it.
    if (visits - before > SMALL) cleared[+isKey].add(value);
    return undefined;
  };
  try {
    return look(root, 0, false);
  } catch {
    return 'a getter that throws';
  }
}

const BY_IDENTITY = ['Map', 'Set', 'ArrayBuffer', 'DataView'];

export const IDENTITY_OBSTACLE = 'a key that is compared by identity';

const SMALL = 32;

/** What a plain object holds, or else what makes it not plain. */
function contentsOf(object: object, type: Type): Iterable<unknown> | string {
  switch (type) {
    case 'record': {
      const values = Object.values(object);
      const isAllShown = values.length + +(KEYED in object) === Reflect.ownKeys(object).length;
      return isAllShown ? values : 'a symbol key or a property that is not enumerable';
    }
    case 'Array':
      return object as unknown[];
    case 'Map':
    case 'Set': {
      const map = object as Map<unknown, unknown>;
      for (const key of map.keys()) {
        if (isObject(key)) return IDENTITY_OBSTACLE;
      }
      return [...map.keys(), ...map.values()];
    }
    case 'instance':
      return `an instance of ${Object.getPrototypeOf(object).constructor?.name}`;
    default:
      return [];
  }
}

const BUILT_IN = ['Array', 'Map', 'Set', 'Date', 'RegExp', 'ArrayBuffer', 'DataView'] as const;

type Type = (typeof BUILT_IN)[number] | 'record' | 'typedArray' | 'instance';

function typeOf(object: object): Type {
  if (isRecord(object)) return 'record';
  const prototype = Object.getPrototypeOf(object) as object;
  const tag = show(object).slice('[object '.length, -1);
  // The prototype of a built-in class is a record, and that of a subclass is not.
  if (isRecord(prototype)) return BUILT_IN.find(name => name === tag) ?? 'instance';
  const isTypedArray = Object.hasOwn(prototype, 'BYTES_PER_ELEMENT') || isBuffer(object);
  return isTypedArray ? 'typedArray' : 'instance';
}

const isBuffer = (object: object): boolean => globalThis.Buffer?.isBuffer(object);

/**
 * A copy of the plain data in a value, at any depth. Any other object is shared with the original, and
 * so are the keys of a Map and the members of a Set.
 */
export function copyOfData<A>(root: A): A {
  if (!isObject(root)) return root;
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (!copies.has(value)) copies.set(value, shallowCopyOf(value));
    return copies.get(value);
  };
  const whole = copyOf(root) as A;
  for (const [original, copy] of copies) {
    if (copy === original || ArrayBuffer.isView(copy)) continue;
    const fields = copy as Record<PropertyKey, unknown>;
    if (copy instanceof Map) copy.forEach((value, key) => copy.set(key, copyOf(value)));
    else if (Array.isArray(copy)) copy.forEach((value, i) => (copy[i] = copyOf(value)));
    else for (const key of Object.keys(copy)) fields[key] = copyOf(fields[key]);
  }
  return whole;
}

function shallowCopyOf(object: object): object {
  // A result's Map or Set with composite keys has methods of its own, which a copy would lack.
  if (Object.hasOwn(object, 'has') && !isRecord(object)) return object;
  switch (typeOf(object)) {
    case 'record':
      return Object.getPrototypeOf(object)
        ? { ...object }
        : Object.assign(Object.create(null), object);
    case 'Array':
    case 'ArrayBuffer':
      return (object as unknown[]).slice(0);
    case 'Map':
      return new Map(object as Map<unknown, unknown>);
    case 'Set':
      return new Set(object as Set<unknown>);
    case 'Date':
      return new Date(object as Date);
    case 'typedArray':
      // A Buffer's own `slice` does not copy.
      return Uint8Array.prototype.slice.call(object);
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = object as DataView;
      return new DataView(buffer.slice(byteOffset, byteOffset + byteLength));
    }
    case 'RegExp':
    case 'instance':
      return object;
  }
}
