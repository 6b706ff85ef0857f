import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { withIr } from '../../kernel/ir.js';
import { IDENTITY } from '../../keys/identity.js';
import { fail, isPropertyKey, show } from '../../support/checks.js';
import type { Step } from '../../types/steps.js';
import { andThen } from './chain.js';

// The one place where a property name becomes a function.

export const isName = (value: unknown): value is PropertyKey =>
  typeof value === 'number' ? Number.isInteger(value) && value >= 0 : isPropertyKey(value);

export const requireName = (name: string, key: unknown): PropertyKey =>
  isName(key) ? key : fail(name, 'a property name', key);

export const requireNames = (name: string, keys: readonly unknown[]): PropertyKey[] =>
  keys.length
    ? Array.from(keys, key => requireName(name, key))
    : fail(name, 'at least one property name', keys);

/** The function for a selector that is one, or is a property name. */
export function selectorOf<A>(name: string, selector: unknown): Step<A, unknown> {
  if (typeof selector === 'function') return selector as Step<A, unknown>;
  if (!isName(selector)) fail(name, 'a function or a property name', selector);
  return onProperty(name, selector);
}

/**
 * The same for a step that skips missing values. It would skip every row for a misspelt name, so a row must
 * have the name.
 */
export function columnSelectorOf<A>(name: string, selector: unknown): Step<A, unknown> {
  const read = selectorOf<A>(name, selector);
  if (!isName(selector)) return read;
  const check = (row: A): void => {
    if (row === null || row === undefined) read(row);
    if (selector in Object(row)) return;
    const names = Object.keys(row as object).map(show);
    throw TypeError(
      `${name}: a row has no column ${show(selector)}, only [${names.join(', ')}]; for an optional property, pass a function`,
    );
  };
  const readChecked = (row: A): unknown => {
    // V8 could not inline a call of `read`, as the benchmark's "grouping" shows.
    const value = (row as Record<PropertyKey, unknown> | undefined)?.[selector];
    if (value === undefined) check(row);
    return typeof value === 'function' ? read(row) : value;
  };
  return withIr(readChecked, { kind: 'defined', read, check });
}

/** If a selector is from `byIdentity`, the function that makes a key of what it gives. */
export const handlingOf = (selector: unknown): Step<unknown, unknown> | undefined =>
  (selector as { [IDENTITY]?: Step<unknown, unknown> } | undefined)?.[IDENTITY];

/** A selector as it serves for a key. By default, it says itself whether its objects count by identity. */
export const asKey = <A>(
  select: Step<A, unknown>,
  handling: Step<unknown, unknown> | undefined = handlingOf(select),
): Step<A, unknown> => (handling ? andThen(select, handling) : select);

/** As `selectorOf`, for a key. An array of names gives a tuple. */
export function keySelectorOf<A>(name: string, selector: unknown): Step<A, unknown> {
  if (!Array.isArray(selector)) return asKey(selectorOf(name, selector));
  const keys = requireNames(name, selector);
  const refusals = keys.map(key => refusal(name, key));
  return withIr(
    (value: unknown) => {
      const record = (value ?? refusals[0](value)) as Record<PropertyKey, unknown>;
      const tuple = new Array<unknown>(keys.length);
      for (let i = 0; i < keys.length; i++) {
        if (typeof (tuple[i] = record[keys[i]]) === 'function') refusals[i](value);
      }
      return tuple;
    },
    { kind: 'tuple', keys, refusals },
  );
}

/** The same for the two keys of a join. A list of one name is that name, so that it can match one. */
export function joinKeysOf(
  name: string,
  key: unknown,
  otherKey: unknown,
): Step<unknown, unknown>[] {
  const handling = handlingOf(key) ?? handlingOf(otherKey);
  return [key, otherKey].map(selector => {
    if (!Array.isArray(selector)) return asKey(selectorOf(name, selector), handling);
    if (selector.length === 1) {
      return asKey(onProperty(name, requireName(name, selector[0])), handling);
    }
    if (handling) fail(name, 'one name or a function to match with byIdentity', selector);
    return keySelectorOf(name, selector);
  });
}

/** Reads a property. */
export function onProperty(name: string, key: PropertyKey): Step<unknown, unknown> {
  const refuse = refusal(name, key);
  const read = (value: unknown): unknown => {
    const field = ((value ?? refuse(value)) as Record<PropertyKey, unknown>)[key];
    if (typeof field === 'function') refuse(value);
    return field;
  };
  return withIr(read, { kind: 'property', key, test: undefined, refuse });
}

/** Tests a property. */
export function propertyTest(
  name: string,
  key: PropertyKey,
  test: Predicate<unknown>,
): Predicate<unknown> {
  const [read, refuse] = [onProperty(name, key), refusal(name, key)];
  return withIr(value => test(read(value)), { kind: 'property', key, test, refuse });
}

/**
 * The function to call for an element that is `null` or `undefined`, or whose property is a function. It throws,
 * unless that function is the element's own, or its class.
 */
export const refusal =
  (name: string, key: PropertyKey) =>
  (value: unknown): void => {
    if (value === null || value === undefined) fail(name, `an element with ${show(key)}`, value);
    if (key === 'constructor' || Object.hasOwn(value, key)) return;
    throw TypeError(
      `${name}: ${show(key)} is a method, and a name is never called; write x => x[${show(key)}]()`,
    );
  };
