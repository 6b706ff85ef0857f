import { append } from '../support/arrays.js';
import { identity } from '../support/functions.js';
import type { Fold } from './fold.js';

/** The fold that gathers the elements in an array. */
export const ARRAY_FOLD: Fold<unknown, unknown[], unknown[]> = {
  create: () => [],
  add: (array, value) => {
    // V8 stops inlining a `push` that has met several kinds of array, as this one soon has. The
    // benchmark's "five stages" shows it.
    array[array.length] = value;
    return false;
  },
  finish: identity,
  merge: append,
  isDone: undefined,
  release: undefined,
  wants: Infinity,
  ir: { kind: 'push' },
};
