import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Fold } from '../../kernel/fold.js';
import { feed, foldOfFused, fuse } from '../../kernel/fuse.js';
import { withIr } from '../../kernel/ir.js';
import { isIndexed, type Indexed } from '../../kernel/iterable.js';
import type { Leaf } from '../../kernel/logic.js';
import type { View } from '../../kernel/view.js';
import { ignore } from '../../support/functions.js';
import { leafFold } from '../folds/leaf.js';

/** Where a run has got to in an array that it reads beside its source. */
export interface Seeking {
  readonly array: Indexed<unknown>;
  at: number;
  /** What the filters and maps have made of the element there. */
  found: unknown;
}

/**
 * For a view that is only filters and maps over an array: that array, and the function that moves on
 * to the view's next element and gives whether there is one. It needs no iterator, and no closing.
 */
export function seekerOf(
  view: View,
): { array: Indexed<unknown>; seek: Predicate<Seeking> } | undefined {
  let source = view;
  while (source.stage && !source.stage.wrap) source = source.input!;
  if (!isIndexed(source.iterable)) return undefined;
  const fused = fuse(view, leafFold('seek', FINDING) as Fold);
  const { test, convert } = fused;
  const { add } = fused.fold;
  const seek = (own: Seeking): boolean => {
    const { array } = own;
    while (++own.at < array.length) if (feed(test, convert, add, own, array[own.at])) return true;
    return false;
  };
  return { array: source.iterable, seek: withIr(seek, { kind: 'seek', fold: foldOfFused(fused) }) };
}

const FINDING: Leaf<unknown, void, Seeking> = {
  create: ignore as () => never,
  add: (own, value) => {
    own.found = value;
    return true;
  },
  finish: ignore,
};
