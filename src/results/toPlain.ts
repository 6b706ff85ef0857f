import { VIEW } from '../kernel/view.js';
import { isDate } from '../keys/kinds.js';
import { fail, requireNoArguments, show } from '../support/checks.js';
import { isOption } from '../support/option.js';
import { isObject, isRecord } from '../support/plainData.js';
import type { Plain, Unwrapped } from './plain.js';

/**
 * A step from a result to data for JSON, at any depth: a Map becomes a record, a Set an array, and an
 * `Option` its value or `null`. A field that is `undefined` becomes `null`, so that JSON keeps it.
 *
 * @remarks
 * It copies arrays and plain objects, and leaves other values alone: class instances, and all with
 * a `toJSON`. A Map's keys become strings, with Dates in ISO form. As in any object, keys that are
 * whole numbers come first.
 *
 * It throws a `TypeError` for a key that is an array or an object, for two keys that give the same
 * string, for a cycle and for a lazy value. It also throws for an instance that holds a Map, a Set or
 * an `Option` and has no `toJSON`, since JSON would lose or spoil that field.
 *
 * @example
 * ```ts
 * pipe([1, 2, 4], groupingBy(n => n > 1, teeing({ all: toSet(), big: find(gt(3)) })), toPlain());
 * // => { false: { all: [1], big: null }, true: { all: [2, 4], big: 4 } }
 * ```
 *
 * @public
 */
export function toPlain(none?: never): <A>(result: Unwrapped<A>) => Plain<A>;
export function toPlain(): <A>(result: Unwrapped<A>) => Plain<A> {
  requireNoArguments('toPlain', arguments);
  return <A>(result: unknown) => plainOf(result) as Plain<A>;
}

/** A copy whose fields have yet to be converted, from the one at `at` on. */
interface Open {
  /** What it was made from: the object, and the Options around that. */
  readonly originals: readonly unknown[];
  readonly copy: Record<string | number, unknown>;
  readonly keys: readonly string[] | undefined;
  at: number;
}

/** It keeps a stack of its own, so that no depth is a stack overflow. */
function plainOf(root: unknown): unknown {
  const result = [root];
  const open: Open[] = [{ originals: [], copy: result as never, keys: undefined, at: 0 }];
  const ancestors = new Set<unknown>();
  const checked = new Set<object>();
  for (let top; (top = open.at(-1));) {
    const { copy, keys } = top;
    if (top.at === (keys ?? copy).length) {
      for (const original of open.pop()!.originals) ancestors.delete(original);
      continue;
    }
    const key = keys ? keys[top.at++] : top.at++;
    const originals: unknown[] = [];
    let value = copy[key];
    while (isConverted(value)) {
      if (ancestors.has(value)) {
        throw TypeError('toPlain: the data has a cycle; map it to the fields that you need first');
      }
      ancestors.add(value);
      originals.push(value);
      const fields = shallowCopyOf(value);
      const names = Array.isArray(fields) ? undefined : Object.keys(fields);
      if (isRecord(value) && isOption(fields)) value = fields._tag === 'None' ? null : fields.value;
      else {
        open.push({ originals: originals.splice(0), copy: fields, keys: names, at: 0 });
        value = fields;
        break;
      }
    }
    if (isOpenedByJson(value) && !isConverted(value)) requireFitForJson(value, checked);
    for (const original of originals) ancestors.delete(original);
    copy[key] = keys ? (value ?? null) : value;
  }
  return result[0];
}

function isConverted(value: unknown): value is object {
  if (isObject(value) && VIEW in value) {
    const collector = Symbol.iterator in value ? 'toArray()' : 'collectAsync(toArray())';
    throw TypeError(`toPlain: the data has a lazy value; add ${collector} to read it`);
  }
  return isOpenedByJson(value) && (Array.isArray(value) || isRecord(value) || isCollection(value));
}

/** Whatever has a `toJSON` has said how it is to be shown, and is left to that. */
const isOpenedByJson = (value: unknown): value is Open['copy'] =>
  isObject(value) && typeof value.toJSON !== 'function';

/** Unlike instanceof, the tag also knows those of another realm. */
const isCollection = (value: object): boolean => /^\[object (Map|Set)\]$/.test(show(value));

/** An instance cannot be copied, so nothing that it holds may need converting. */
function requireFitForJson(instance: object, checked: Set<object>): void {
  for (const waiting: unknown[] = [instance]; waiting.length > 0;) {
    const part = waiting.pop();
    if (!isOpenedByJson(part) || ArrayBuffer.isView(part) || checked.has(part)) continue;
    checked.add(part);
    if (isCollection(part) || (isRecord(part) && isOption(part))) {
      throw TypeError(
        `toPlain: an instance of ${instance.constructor?.name} holds a Map, a Set or an Option; make it a record with select, or give its class a toJSON`,
      );
    }
    for (const field of Object.values(part)) waiting.push(field);
  }
}

function shallowCopyOf(value: object): Open['copy'] {
  if (isRecord(value)) return { ...value };
  const isMap = show(value) === '[object Map]';
  return (
    isMap ? recordOf(value as Map<unknown, unknown>) : [...(value as unknown[])]
  ) as Open['copy'];
}

function recordOf(map: Map<unknown, unknown>): object {
  const fields = new Map<string, unknown>();
  for (const [key, value] of map) {
    const name = spell(key);
    if (fields.has(name)) {
      throw TypeError(`toPlain: two keys are spelt ${show(name)}; group by keys of one type`);
    }
    fields.set(name, value);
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
