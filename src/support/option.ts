import type { Either } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';
import { fail } from './checks.js';
import { isObject } from './plainData.js';

// fp-ts's values are plain tagged objects. They are made here because importing its modules would
// add 8 KB gzipped to every bundle.

/**
 * The `Option` that has no value, with no import of fp-ts. It equals fp-ts's `none` but is another
 * object, so test for it with `isNone`, and not with `===`.
 *
 * @example
 * ```ts
 * pipe([], first()); // => none
 * ```
 *
 * @public
 */
export const none: Option<never> = { _tag: 'None' };

/**
 * The `Option` that has a value. It does what fp-ts's `some` does, with no import of fp-ts.
 *
 * @param value - Any value.
 *
 * @example
 * ```ts
 * pipe([4, -1, 9], filterMap(n => (n < 0 ? none : some(Math.sqrt(n)))), toArray()); // => [2, 3]
 * ```
 *
 * @public
 */
export function some<A>(value: A): Option<A> {
  return { _tag: 'Some', value };
}

/** Whether a value is an `Option`, from this library or from fp-ts. A record with further fields is not. */
export function isOption(value: unknown): value is Option<unknown> {
  if (!isObject(value)) return false;
  const fields = value._tag === 'None' ? 1 : value._tag === 'Some' && 'value' in value ? 2 : 0;
  return fields > 0 && Object.keys(value).length <= fields;
}

/** The value of a `some`, `undefined` for `none`, and anything else as it is. */
export const unwrapped = (value: unknown): unknown =>
  !isOption(value) ? value : value._tag === 'Some' ? value.value : undefined;

export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error });

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value });

/** Tests what should be an `Option`, and refuses anything else. */
export function hasValue<A>(
  name: string,
  option: Option<A>,
): option is Extract<Option<A>, { _tag: 'Some' }> {
  if (option?._tag === 'Some') return true;
  return option?._tag === 'None' ? false : fail(name, 'an Option', option);
}

/** Tests what should be an `Either`, and refuses anything else. */
export function isLeft<E, A>(
  name: string,
  either: Either<E, A>,
): either is Extract<Either<E, A>, { _tag: 'Left' }> {
  if (either?._tag === 'Left') return true;
  return either?._tag === 'Right' ? false : fail(name, 'an Either', either);
}
