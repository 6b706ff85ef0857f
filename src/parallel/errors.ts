import { show } from '../support/checks.js';

// Cloning keeps an error's message and stack, and loses the rest. So the rest travels beside it.

/** What it takes to make a clone like its original again. */
export interface ErrorFacts<V = unknown> {
  /** The name of its nearest built-in class. */
  readonly type: string;
  readonly properties: [key: string, value: V, isEnumerable: boolean][];
}

const BUILT_IN = /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** A DOMException has these on its prototype, as a user's class may have its name. */
export const INHERITED: readonly PropertyKey[] = ['message', 'code', 'name'];

export const isError = (value: unknown): value is Error =>
  value instanceof Error || /^\[object (Error|DOMException)\]$/.test(show(value));

export function factsOf(error: Error): ErrorFacts {
  let builtIn: object | null = error;
  do builtIn = Object.getPrototypeOf(builtIn) as object | null;
  while (builtIn && !BUILT_IN.test(builtIn.constructor?.name));
  builtIn ??= Error.prototype;
  const inherited = INHERITED.filter(key => Reflect.get(error, key) !== Reflect.get(builtIn, key));
  const keys = new Set([...Object.getOwnPropertyNames(error), ...(inherited as string[])]);
  return {
    type: builtIn.constructor.name,
    properties: Array.from(keys, key => [
      key,
      Reflect.get(error, key),
      Object.prototype.propertyIsEnumerable.call(error, key),
    ]),
  };
}

export function restore(clone: Error, { type, properties }: ErrorFacts): Error {
  const { prototype } = Reflect.get(globalThis, type) as ErrorConstructor;
  for (const [key, value, enumerable] of properties) {
    Object.defineProperty(clone, key, { value, enumerable, writable: true, configurable: true });
  }
  return Object.setPrototypeOf(clone, prototype) as Error;
}
