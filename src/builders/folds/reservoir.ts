import type { Leaf } from '../../kernel/logic.js';
import { fail, requireFunction, requireOptions } from '../../support/checks.js';

export interface RandomOptions {
  /** As `Math.random`, which is the default. */
  readonly random?: (() => number) | undefined;
}

export interface Reservoir<A> {
  readonly kept: A[];
  seen: number;
}

/**
 * Keeps `size` elements, of which each choice and each order is as likely as any other. This is the
 * inside-out shuffle of Fisher and Yates, with the places past `size` left out.
 */
export function reservoirLeaf<A>(
  name: string,
  size: number,
  options: RandomOptions,
): Leaf<A, A[], Reservoir<A>> {
  requireOptions(name, options, ['random']);
  const { random = () => Math.random() } = options;
  requireFunction(name, random);
  return {
    create: () => ({ kept: [], seen: 0 }),
    add: (reservoir, value) => {
      const { kept } = reservoir;
      const draw = random();
      if (!(typeof draw === 'number' && draw >= 0 && draw < 1)) {
        fail(name, 'random to give a number from 0 to below 1', draw, RangeError);
      }
      const place = Math.floor(draw * ++reservoir.seen);
      if (kept.length < size) kept.push(kept[place]);
      if (place < size) kept[place] = value;
      return false;
    },
    finish: ({ kept }) => kept,
    isDone: size === 0 ? () => true : undefined,
  };
}
