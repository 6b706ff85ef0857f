import type { OrderOrName } from '../../src/orders/order.js';
import { rankingOf, type Ranking } from '../../src/orders/ranking.js';
import { windowStep } from '../../src/rows/over.js';
import { mergeSort, type Compare } from '../../src/support/mergeSort.js';
import type { Step } from '../../src/types/steps.js';

/** Where an element stands among sorted ones. Each count is from 1. */
export interface Place {
  rowNumber: number;
  rank: number;
  denseRank: number;
  key: unknown;
}

export const beforeFirst = (): Place => ({ rowNumber: 0, rank: 0, denseRank: 0, key: undefined });

/** Moves on to the next element, which has this key. */
export function moveOn(place: Place, key: unknown, compare: Compare): void {
  if (++place.rowNumber > 1 && compare(place.key, key) === 0) return;
  place.rank = place.rowNumber;
  place.denseRank++;
  place.key = key;
}

type Figure = (place: Place, count: number) => number;

/** The window step that gives each element a figure for its place, and leaves it where it is. */
export function placing<A>(name: string, orders: OrderOrName<A>[], figureOf: Figure): unknown {
  const ranking = rankingOf(name, orders);
  const { keyOf, keep } = ranking;
  return windowStep<{ keys: unknown[]; figures: number[]; at: number }>(name, {
    create: () => ({ keys: [], figures: [], at: 0 }),
    reads: 'nothing',
    valueFor: own => own.figures[own.at++],
    ahead: {
      count: Infinity,
      select: keyOf as Step<unknown, unknown>,
      see: ({ keys }, key) => keys.push(typeof key === 'object' ? keep(key) : key),
      end: own => {
        own.figures = figuresOf(own.keys, ranking, figureOf);
      },
    },
  });
}

function figuresOf(keys: unknown[], { compare }: Ranking<never>, figureOf: Figure): number[] {
  const figures = keys.map((_, at) => at);
  const place = beforeFirst();
  for (const at of mergeSort([...figures], [...keys], compare)) {
    moveOn(place, keys[at], compare);
    figures[at] = figureOf(place, keys.length);
  }
  return figures;
}
