/** Shows a value in an error message, without running any code of its own. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** As `show`, but with the first contents of an object, by which to find it in the data. */
export function showContents(value: unknown): string {
  if (typeof value !== 'object') return show(value);
  try {
    const text = JSON.stringify(value);
    return text.length > 200 ? `${text.slice(0, 200)}…` : text;
  } catch {
    return show(value);
  }
}

/** Throws the library's one kind of complaint: who, what it needs, and what it got. */
export function fail(
  name: string,
  expected: string,
  got: unknown,
  Type: ErrorConstructor = TypeError,
): never {
  throw Type(`${name}: expected ${expected}, got ${show(got)}`);
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') fail(name, 'a function', value);
}

/** A number of elements: whole and not negative, or `Infinity`. */
export function requireCount(name: string, count: number): void {
  if (!(Number.isInteger(count) || count === Infinity) || count < 0) {
    fail(name, 'a whole number >= 0', count, RangeError);
  }
}

/** A distance between elements: whole, finite and not negative. */
export function requireOffset(name: string, offset: number): void {
  if (!Number.isInteger(offset) || offset < 0) {
    fail(name, 'a whole number >= 0', offset, RangeError);
  }
}

/** A length or a limit: whole, finite and at least 1. */
export function requireSize(name: string, size: number, what: string = 'a size'): void {
  if (!Number.isInteger(size) || size < 1) {
    fail(name, `${what} that is a whole number >= 1`, size, RangeError);
  }
}

/**
 * Catches `pipe(xs, toArray)`, where the source arrives as an argument of a function that takes
 * none.
 */
export function requireNoArguments(name: string, args: IArguments): void {
  if (args.length) fail(name, `to be called as ${name}()`, args[0]);
}

/** A step takes the arguments that it declares. Any other would be ignored. */
export function requireAtMost(name: string, count: number, args: ArrayLike<unknown>): void {
  if (args.length > count) fail(name, `no argument ${count + 1}`, args[count]);
}

/** As `requireFunction`, for a step that could be thought to take a property name. */
export function requireCallback(name: string, value: unknown): void {
  if (typeof value === 'string') {
    throw TypeError(
      `${name}: expected a function, got ${show(value)}; write x => x[${show(value)}]`,
    );
  }
  requireFunction(name, value);
}

export function requireIterable(name: string, source: unknown): void {
  if (typeof (source as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    fail(name, `an iterable${Object(source) === source ? hintFor(source as object) : ''}`, source);
  }
}

/** A string where a list of values belongs is nearly always meant as one value. */
export function requireList(name: string, list: unknown): void {
  if (typeof list === 'string') {
    fail(name, 'a list (put a string in an array, or spread it to mean its characters)', list);
  }
  requireIterable(name, list);
}

function hintFor(source: object): string {
  if (Symbol.asyncIterator in source || 'getReader' in source) {
    return ' (for an async source, use collectAsync, or through for operators alone)';
  }
  if (typeof (source as Partial<Promise<unknown>>).then === 'function') return ' (await it first)';
  if ('_tag' in source && (source._tag === 'Some' || source._tag === 'None')) {
    return ' (for an Option, use fromOption)';
  }
  return show(source) === '[object Object]' ? ' (for a record, use fromRecord)' : '';
}

/** An options object with no key but the known ones, so that a misspelt option is not ignored. */
export function requireOptions(name: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options) {
    fail(name, 'an options object', options);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) fail(name, `one of the options ${known.join(', ')}`, key);
  }
}

export const isPropertyKey = (value: unknown): value is PropertyKey =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';

/** The functions that define a user's own step: `create` and `add`, and some of `optional`. */
export function requireRecipe(name: string, recipe: object, optional: readonly string[]): void {
  const known = ['create', 'add', ...optional];
  requireOptions(name, recipe, known);
  for (const key of known) {
    const field = (recipe as Record<string, unknown>)[key];
    const isLeftOut = field === undefined && optional.includes(key);
    if (typeof field !== 'function' && !isLeftOut) fail(name, `${key} to be a function`, field);
  }
}

/** Checks an iterator, or a result of one. */
export const requireObject = <A>(name: string, value: A): A =>
  Object(value) === value ? value : fail(name, 'an object from the iterator', value);

/** Some environments lack a built-in that Node and browsers have. */
export function requireGlobal(name: string, global: 'TextDecoder' | 'structuredClone'): void {
  if (typeof globalThis[global] === 'function') return;
  throw TypeError(
    `${name}: this environment has no ${global}; add a polyfill, or under Jest use testEnvironment 'node' rather than 'jsdom'`,
  );
}

/** An option that is off unless it is `true`. */
export const flagOf = (name: string, option: string, value: unknown = false): boolean =>
  typeof value === 'boolean' ? value : fail(name, `${option} to be a boolean`, value);
