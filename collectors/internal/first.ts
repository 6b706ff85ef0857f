import type { Option } from 'fp-ts/lib/Option.js';
import { leafFold } from '../../src/builders/folds/leaf.js';
import type { Fold } from '../../src/kernel/fold.js';
import { append } from '../../src/support/arrays.js';
import { none, some } from '../../src/support/option.js';

/** The fold of `first`, which `find` shares. Its state holds the element, once there is one. */
export const FIRST = /* @__PURE__ */ leafFold<unknown, Option<unknown>, unknown[]>('first', {
  create: () => [],
  add: (found, value) => found.push(value) > 0,
  finish: found => (found.length ? some(found[0]) : none),
  sliding: {},
  merge: append,
  isDone: found => found.length > 0,
  wants: 1,
}) as Fold<unknown, Option<unknown>>;
