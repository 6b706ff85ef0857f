import { leafFold } from '../builders/folds/leaf.js';
import type { Fold } from '../kernel/fold.js';

/** V8 keeps an array of this many among its young objects. */
export const BLOCK_LENGTH = 8192;

/** After this many, all are joined into one that grows on. An endless input then meets V8's limit for an array. */
export const MAX_BLOCKS = 256;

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
    finish: blocks => finish(joined(blocks)),
  }) as Fold<never, R>;

function add(blocks: Blocks, value: unknown): boolean {
  if (blocks.count === BLOCK_LENGTH) startBlock(blocks);
  blocks.last[blocks.count++] = value;
  return false;
}

function startBlock(blocks: Blocks): void {
  if (blocks.full.length === MAX_BLOCKS) {
    blocks.last = joined(blocks);
    blocks.count = blocks.last.length;
    blocks.full.length = 0;
    return;
  }
  blocks.full.push(blocks.last);
  // A copy has its full length at once. Unlike `new Array` it has no holes, which would slow the result's readers.
  blocks.last = blocks.last.slice();
  blocks.count = 0;
}

function joined({ full, last, count }: Blocks): unknown[] {
  if (!full.length) return last;
  last.length = count;
  return ([] as unknown[]).concat(...full, last);
}
