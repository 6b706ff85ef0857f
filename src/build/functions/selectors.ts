import { withIr } from '../../kernel/ir.js';
import { fail, isPropertyKey, show } from '../../support/checks.js';
import type { Step } from '../../types/steps.js';

// The one place where a property name becomes a function.

export const isName = (value: unknown): value is PropertyKey =>
  typeof value === 'number' ? Number.isInteger(value) && value >= 0 : isPropertyKey(value);

export const requireName = (name: string, key: unknown): PropertyKey =>
  isName(key) ? key : fail(name, 'a property name', key);

/** The function for a selector that is one, or is a property name. */
export function selectorOf<A>(name: string, selector: unknown): Step<A, unknown> {
  if (typeof selector === 'function') return selector as Step<A, unknown>;
  if (!isName(selector)) fail(name, 'a function or a property name', selector);
  return onProperty(name, selector);
}

/** The same for a key, for which an array of names gives a tuple. */
export function keySelectorOf<A>(name: string, selector: unknown): Step<A, unknown> {
  if (!Array.isArray(selector)) return selectorOf(name, selector);
  const keys = Array.from(selector, (key: unknown) => requireName(name, key));
  if (!keys.length) fail(name, 'at least one property name', selector);
  const refuse = refusal(name, keys[0]);
  return withIr(
    (value: unknown) => {
      const record = (value ?? refuse(value)) as Record<PropertyKey, unknown>;
      const tuple = new Array<unknown>(keys.length);
      for (let i = 0; i < keys.length; i++) tuple[i] = record[keys[i]];
      return tuple;
    },
    { kind: 'tuple', keys, refuse },
  );
}

/** Reads a property. */
export function onProperty(name: string, key: PropertyKey): Step<unknown, unknown> {
  const refuse = refusal(name, key);
  const read = (value: unknown): unknown =>
    ((value ?? refuse(value)) as Record<PropertyKey, unknown>)[key];
  return withIr(read, { kind: 'property', key, test: undefined, refuse });
}

/** The function that throws for an element that has no properties: `null` or `undefined`. */
export const refusal =
  (name: string, key: PropertyKey) =>
  (value: unknown): never =>
    fail(name, `an element with ${show(key)}`, value);
