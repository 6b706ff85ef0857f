import { VIEW } from '../kernel/view.js';
import { fail, requireNoArguments, show } from '../support/checks.js';
import { isDate } from '../support/equality.js';
import type { Plain, Unwrapped } from './plain.js';

/**
 * A step from a result to data for JSON, at any depth: a Map becomes a record, a Set an array, and an
 * `Option` its value or `null`.
 *
 * @remarks
 * It copies arrays and plain objects, and leaves other values alone, class instances too. A key is
 * spelt by `String`, and a Date in ISO form; as in any object, whole numbers come first. An array or
 * object as a key, two keys with one spelling, a cycle and a lazy value are each a `TypeError`.
 *
 * @example
 * ```ts
 * pipe([1, 2, 4], groupingBy(n => n > 1, teeing({ all: toSet(), big: find(gt(3)) })), toPlain());
 * // => { false: { all: [1], big: null }, true: { all: [2, 4], big: 4 } }
 * ```
 *
 * @public
 */
export function toPlain(): <A>(result: Unwrapped<A>) => Plain<A> {
  requireNoArguments('toPlain', arguments);
  return <A>(result: unknown) => plainOf(result, new Set()) as Plain<A>;
}

function plainOf(value: unknown, ancestors: Set<object>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.has(value)) {
    throw TypeError('toPlain: the data has a cycle; map it to the fields that you need first');
  }
  ancestors.add(value);
  const plain = convert(value, part => plainOf(part, ancestors));
  ancestors.delete(value);
  return plain;
}

function convert(value: object, inner: (part: unknown) => unknown): unknown {
  if (VIEW in value) {
    const collector = Symbol.iterator in value ? 'toArray()' : 'collectAsync(toArray())';
    throw TypeError(`toPlain: the data has a lazy value; add ${collector} to read it`);
  }
  if (Array.isArray(value)) return Array.from(value, inner);
  if (!isPlainObject(value)) {
    // Unlike instanceof, the tag also knows those of another realm.
    const tag = show(value);
    if (tag === '[object Set]') return Array.from(value as Set<unknown>, inner);
    return tag === '[object Map]' ? recordOf(value as Map<unknown, unknown>, inner) : value;
  }
  const copy: Record<string, unknown> = { ...value };
  const keys = Object.keys(copy);
  if (copy._tag === 'None' && keys.length === 1) return null;
  if (copy._tag === 'Some' && keys.length === 2 && 'value' in copy) return inner(copy.value);
  for (const key of keys) copy[key] = inner(copy[key]);
  return copy;
}

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function recordOf(map: Map<unknown, unknown>, inner: (part: unknown) => unknown): object {
  const fields = new Map<string, unknown>();
  for (const [key, value] of map) {
    const name = spell(key);
    if (fields.has(name)) {
      throw TypeError(`toPlain: two keys are spelt ${show(name)}; group by keys of one type`);
    }
    fields.set(name, inner(value));
  }
  return Object.fromEntries(fields);
}

function spell(key: unknown): string {
  if (Object(key) !== key) return String(key);
  if (isDate(key)) {
    return key.toJSON() ?? fail('toPlain', 'a valid Date as a key (filter out the others)', key);
  }
  throw TypeError(
    `toPlain: the key ${show(key)} has no spelling; group by a string, nest one groupingBy in another, or make rows with toArray()`,
  );
}
