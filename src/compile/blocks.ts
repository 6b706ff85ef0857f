import { leafFold } from '../builders/folds/leaf.js';
import type { Fold } from '../kernel/fold.js';

/** V8 keeps an array of this many among its young objects. */
export const BLOCK_LENGTH = 8192;

interface Blocks {
  readonly full: unknown[][];
  last: unknown[];
  /** How many of the `last` are in use. */
  count: number;
}

/**
 * A fold such as that of `toArray`, which fills short arrays and joins them at its finish. One long array would
 * be copied to fresh pages each time that it grows, which takes a third of the time of the benchmark's simple steps.
 */
export const inBlocks = <R>({ finish }: Fold<never, R>): Fold<never, R> =>
  leafFold<never, R, Blocks>('toArray', {
    create: () => ({ full: [], last: [], count: 0 }),
    add,
    finish: ({ full, last, count }) => {
      if (!full.length) return finish(last);
      last.length = count;
      return finish(([] as unknown[]).concat(...full, last));
    },
  }) as Fold<never, R>;

function add(blocks: Blocks, value: unknown): boolean {
  if (blocks.count === BLOCK_LENGTH) startBlock(blocks);
  blocks.last[blocks.count++] = value;
  return false;
}

/** A copy has its full length at once. Unlike `new Array` it has no holes, which would slow the result's readers. */
function startBlock(blocks: Blocks): void {
  blocks.full.push(blocks.last);
  blocks.last = blocks.last.slice();
  blocks.count = 0;
}
