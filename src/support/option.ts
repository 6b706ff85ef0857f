import type { Either } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';
import { fail } from './checks.js';

// fp-ts's values are plain tagged objects. They are made here because importing its modules would
// add 8 KB gzipped to every bundle.

export const none: Option<never> = { _tag: 'None' };

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value });

export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error });

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value });

/** Tests what should be an `Option`, and refuses anything else. */
export function isSome<A>(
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
