import { show } from '../support/checks.js';
import { deserialize, serialize } from './cloning.js';

/**
 * What was thrown, in a form that crosses a thread whole. Cloning alone would lose an error's own
 * properties, and overflow the stack on a long chain of causes, which is a flat list here.
 */
export type Thrown = Link[];

interface Link {
  /** The value, or for an error a bare one of its built-in type. */
  readonly base: Uint8Array;
  readonly properties: [key: string, value: Uint8Array, isEnumerable: boolean][];
}

const BUILT_IN = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

const isError = (value: unknown): value is Error =>
  value instanceof Error || /^\[object (Error|DOMException)\]$/.test(show(value));

export function pack(thrown: unknown): Thrown {
  const links: Link[] = [];
  const seen = new Set<unknown>();
  for (let value = thrown; !seen.has(value); value = (value as Error).cause) {
    seen.add(value);
    links.push(
      isError(value)
        ? linkOf(value)
        : { base: cloneOf(value) ?? serialize(new Error(show(value))), properties: [] },
    );
    if (!isError(value) || !('cause' in value)) break;
  }
  return links;
}

function linkOf(error: Error): Link {
  const Type = BUILT_IN.find(type => error instanceof type) ?? Error;
  // A DOMException has these three on its prototype, as a user's class may have its name.
  const inherited = ['message', 'code', 'name'].filter(
    key => Reflect.get(error, key) !== Reflect.get(Type.prototype, key),
  );
  const keys = new Set([...Object.getOwnPropertyNames(error), ...inherited]);
  keys.delete('cause');
  const properties: Link['properties'] = [];
  for (const key of keys) {
    const value = cloneOf(Reflect.get(error, key));
    if (value) {
      properties.push([key, value, Object.prototype.propertyIsEnumerable.call(error, key)]);
    }
  }
  return { base: serialize(new Type()), properties };
}

function cloneOf(value: unknown): Uint8Array | undefined {
  try {
    return serialize(value);
  } catch {
    return undefined;
  }
}

export function unpack(links: Thrown): unknown {
  const define = (target: unknown, key: string, value: unknown, enumerable: boolean): unknown =>
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
  const values = links.map(({ base, properties }) =>
    properties.reduce(
      (error, [key, value, isEnumerable]) => define(error, key, deserialize(value), isEnumerable),
      deserialize(base) as unknown,
    ),
  );
  return values.reduceRight((cause, error) => define(error, 'cause', cause, false));
}
