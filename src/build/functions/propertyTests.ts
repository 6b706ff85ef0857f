import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { irOf, withIr } from '../../kernel/ir.js';
import { hasNumber, hasString, intervalOf } from './intervals.js';
import { refusal } from './selectors.js';

type Element = Record<PropertyKey, unknown>;

/**
 * Tests a property. The usual tests, for a value or an interval, are made in place, which spares a call
 * that V8 could not inline. The benchmark's "five filterBys" and TPC-H show the gain.
 */
export function propertyTest(
  name: string,
  key: PropertyKey,
  test: Predicate<unknown>,
): Predicate<unknown> {
  const refuse = refusal(name, key);
  const read = (value: unknown): unknown => ((value ?? refuse(value)) as Element)[key];
  return withIr(closureOf(read, test), { kind: 'property', key, test, refuse });
}

function closureOf(
  read: (value: unknown) => unknown,
  test: Predicate<unknown>,
): Predicate<unknown> {
  const ir = irOf(test);
  if (ir?.kind === 'is') return value => read(value) === ir.expected;
  const numbers = intervalOf(test, 'number');
  if (numbers) {
    return value => {
      const field = read(value);
      return typeof field === 'number' ? hasNumber(numbers, field) : test(field);
    };
  }
  const strings = intervalOf(test, 'string');
  if (strings) {
    return value => {
      const field = read(value);
      return typeof field === 'string' ? hasString(strings, field) : test(field);
    };
  }
  return value => test(read(value));
}
