import type { Fold } from './fold.js';
import { identity } from './functions.js';

/** The fold that gathers the elements in an array. */
export const ARRAY_FOLD: Fold<unknown, unknown[], unknown[]> = {
  create: () => [],
  // V8 stops inlining a `push` that has met several kinds of array, as this one soon has.
  add: (array, value) => ((array[array.length] = value), false),
  finish: identity,
  merge: append,
};

export const arrayFold = <A>(): Fold<A, A[], A[]> => ARRAY_FOLD as Fold<A, A[], A[]>;

/** Pushes one by one, since a spread into arguments overflows the stack on a long array. */
export function append<A>(target: A[], values: readonly A[]): A[] {
  for (const value of values) target.push(value);
  return target;
}
