import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { anyOf, isInstance } from '../builders/functions/predicates.js';
import { fail } from '../support/checks.js';

/** A class, or the constructor of a primitive. One whose constructor is private is known by its prototype. */
export type Class =
  | (abstract new (...args: never) => unknown)
  | (NewableFunction & { readonly prototype: unknown })
  | BigIntConstructor
  | SymbolConstructor;

export type Instance<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ObjectConstructor
            ? object
            : C extends ArrayConstructor
              ? unknown[]
              : C extends abstract new (...args: never) => infer I
                ? I
                : C extends { readonly prototype: infer I }
                  ? I
                  : never;

/**
 * A guard for instances of any of these classes or of their subclasses. `String`, `Number`,
 * `Boolean`, `BigInt` and `Symbol` match primitives, and not their boxed forms.
 *
 * @param classes - The classes. `String`, `Number` and the like stand for their primitives too.
 *
 * @example
 * ```ts
 * pipe([1, 'a', NaN, new Date(0)], filter(instanceOf(Number)), toArray()); // => [1, NaN]
 * ```
 *
 * @public
 */
export function instanceOf<Classes extends Class[]>(
  ...classes: Classes
): Refinement<unknown, Instance<Classes[number]>> {
  return instanceTest('instanceOf', classes) as Refinement<unknown, Instance<Classes[number]>>;
}

export function instanceTest(name: string, classes: readonly Class[]): Predicate<unknown> {
  const primitives = new Map<Class, string>([
    [String, 'string'],
    [Number, 'number'],
    [Boolean, 'boolean'],
    [BigInt, 'bigint'],
    [Symbol, 'symbol'],
  ]);
  const tests = classes.map((type): Predicate<unknown> => {
    if (typeof type !== 'function' || !type.prototype) fail(name, 'a class', type);
    const primitive = primitives.get(type);
    return primitive
      ? value => typeof value === primitive
      : isInstance(type as abstract new () => unknown);
  });
  return tests.length === 1 ? tests[0] : anyOf(name, tests);
}
