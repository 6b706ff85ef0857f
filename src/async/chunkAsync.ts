import { fail, requireOptions, requireSize } from '../support/checks.js';
import type { NonEmpty } from '../types/steps.js';
import { batches } from './internal/batches.js';
import type { AsyncOperator } from './types.js';

/** A timer for longer than this would fire at once. */
const LONGEST_WAIT = 2_147_483_647;

/**
 * Gathers the elements into fresh arrays of up to `size`. With `maxWait`, an array is sent on that many
 * milliseconds after its first element came, even if it is not full.
 *
 * @remarks
 * No array is empty, and what was read before an error is sent on first. It holds one array.
 *
 * @param size - The most elements that a chunk has.
 * @param options - `maxWait` is how many milliseconds an element may wait for its chunk to fill.
 *
 * @example
 * ```ts
 * async function* clicks() {
 *   yield* [1, 2, 3];
 *   await new Promise(resolve => setTimeout(resolve, 200));
 *   yield 4;
 * }
 * await pipe(clicks(), chunkAsync(2, { maxWait: 20 }), collectAsync(toArray())); // => [[1, 2], [3], [4]]
 * ```
 *
 * @buffers @public
 */
export function chunkAsync<A>(
  size: number,
  options: { readonly maxWait?: number | undefined } = {},
): AsyncOperator<A, NonEmpty<A>> {
  requireSize('chunkAsync', size);
  requireOptions('chunkAsync', options, ['maxWait']);
  const { maxWait = Infinity } = options;
  const isDelay = typeof maxWait === 'number' && maxWait >= 0 && maxWait <= LONGEST_WAIT;
  if (!isDelay && maxWait !== Infinity) {
    fail('chunkAsync', `a maxWait from 0 to ${LONGEST_WAIT} ms`, maxWait, RangeError);
  }
  return batches('chunkAsync', { firstSize: size, maxSize: size, maxWait });
}
