import { show } from '../support/checks.js';
import { isObject } from '../support/plainData.js';
import { factsOf, INHERITED } from './errors.js';

/** What cloning would do to a value. */
export interface Survey {
  /** The errors in it, which `serialize` can keep whole. */
  readonly errors: Error[];
  /** Names the first thing in it that a clone would lack. */
  loss: string | undefined;
}

/** Looks through a value, at any depth. What cannot be cloned at all is left for `serialize` to refuse. */
export function survey(root: unknown): Survey {
  const found: Survey = { errors: [], loss: undefined };
  const classes = new Map<unknown, Class>();
  const seen = new Set<unknown>();
  const waiting: unknown[] = [root];
  const meet = (value: unknown): void => {
    if (isObject(value)) waiting.push(value);
  };

  while (waiting.length) {
    const value = waiting.pop() as Record<string, unknown>;
    if (!isObject(value) || seen.has(value)) continue;
    const prototype: unknown = Object.getPrototypeOf(value);
    let known = classes.get(prototype);
    if (!known) classes.set(prototype, (known = classOf(value)));
    const { kind, name, loss } = known;
    const before = waiting.length;
    let size = 0;
    found.loss ??= loss;
    if (kind === 'record' || kind === 'instance') {
      for (const key in value) {
        meet(value[key]);
        size++;
      }
      if (
        Object.getOwnPropertyNames(value).length > size ||
        Object.getOwnPropertySymbols(value).length
      ) {
        found.loss ??= 'a symbol key or a property that is not enumerable';
      } else if (kind === 'instance' && size === 0) {
        found.loss ??= `an instance of ${name} that shows no fields`;
      }
    } else if (kind === 'list') {
      const list = value as unknown as unknown[];
      size = list.length;
      if (list.some(isObject)) list.forEach(meet);
    } else if (kind === 'collection') {
      (value as unknown as Map<unknown, unknown>).forEach((member, key) => {
        meet(member);
        meet(key);
        size++;
      });
      if (Object.hasOwn(value, 'get')) found.loss ??= 'a Map that has arrays or Dates as its keys';
    } else if (kind === 'error') {
      found.errors.push(value as unknown as Error);
      size = Infinity;
      for (const [, property] of factsOf(value as unknown as Error).properties) {
        if (typeof property === 'function') found.loss ??= 'an error that holds a function';
        meet(property);
      }
    }
    // Most objects are small records of primitives, which it is quicker to see twice than to remember.
    if (waiting.length > before || size > SMALL) seen.add(value);
  }
  return found;
}

const SMALL = 32;

/** What all the objects with one prototype have in common. */
interface Class {
  readonly kind: 'record' | 'instance' | 'list' | 'collection' | 'error' | 'leaf';
  readonly name: string;
  readonly loss: string | undefined;
}

/** The classes that a clone has too. They are known by name, as a test runner has a realm of its own. */
const CLONED =
  /^(Object|Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|\w*Error|(Shared)?ArrayBuffer|DataView|\w+\d+(Clamped)?Array)$/;

function classOf(sample: object): Class {
  const kind = kindOf(sample);
  const name = String(Object.getPrototypeOf(sample)?.constructor?.name);
  let isInstance = false;
  for (
    let prototype = Object.getPrototypeOf(sample) as object | null;
    prototype && !isCloned(prototype.constructor, prototype);
    prototype = Object.getPrototypeOf(prototype) as object | null
  ) {
    isInstance = true;
    const members = Reflect.ownKeys(prototype).filter(
      key => key !== 'constructor' && !(kind === 'error' && isIncidental(key)),
    );
    if (members.length || /#\w/.test(String(prototype.constructor))) {
      return { kind, name, loss: `an instance of ${name} with methods, getters or private fields` };
    }
  }
  return { kind: kind === 'record' && isInstance ? 'instance' : kind, name, loss: undefined };
}

const isCloned = (
  type: { name?: string; prototype?: unknown } | undefined,
  prototype: object,
): boolean =>
  type?.prototype === prototype &&
  (/^(Buffer|Blob|File)$/.test(type.name!) ||
    (CLONED.test(type.name!) && String(type).includes('[native code]')));

/** These are restored, or are only Node's own way to print an error. */
const isIncidental = (key: PropertyKey): boolean =>
  INHERITED.includes(key) || key === 'toString' || typeof key === 'symbol';

function kindOf(value: object): Class['kind'] {
  if (Array.isArray(value)) return 'list';
  const tag = show(value);
  if (tag === '[object Map]' || tag === '[object Set]') return 'collection';
  if (tag === '[object Error]') return 'error';
  return tag === '[object Object]' ? 'record' : 'leaf';
}
