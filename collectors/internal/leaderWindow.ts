import type { Window } from '../../src/kernel/logic.js';
import type { Direction } from '../../src/keys/sortOrder.js';
import type { Ranking } from '../../src/orders/ranking.js';

/** The state of `leader`: the best element so far. */
export interface Leader<A> {
  hasOne: boolean;
  key: unknown;
  value: A | undefined;
  readonly sign: Direction;
  /** Its key times `sign`, if that is a number by which alone elements rank, and else NaN. */
  bar: number;
}

/** So many places are left unused at the front before the candidates are moved up. */
const SLACK = 32;

/**
 * The leader of a window, by a monotonic queue. It holds only the candidates: the elements that no later one
 * beats, of which the oldest leads. The benchmark's "analytics" shows the gain over merging.
 */
export class LeaderWindow<A> implements Window<Leader<A>, unknown, A> {
  /** The candidates are at the positions from `start` up to `end`. */
  private readonly keys: unknown[] = [];
  private readonly values: A[] = [];
  /** How many elements came before each. */
  private readonly turns: number[] = [];
  private start = 0;
  private end = 0;
  private added = 0;
  private dropped = 0;

  constructor(
    private readonly ranking: Ranking<A>,
    private readonly best: Leader<A>,
  ) {}

  advance(isFull: boolean, key: unknown, value: A): Leader<A> {
    const { keys, values, turns, start, best } = this;
    const { compare, keep, isMissing } = this.ranking;
    const turn = this.added++;
    if (typeof key === 'number' || !isMissing(key)) {
      let { end } = this;
      while (end > start && compare(key, keys[end - 1]) < 0) end--;
      keys[end] = keep(key);
      values[end] = value;
      turns[end] = turn;
      this.end = end + 1;
    }
    best.hasOne = this.end > start;
    best.value = values[start];
    if (isFull) this.dropOldest();
    return best;
  }

  dropOldest(): void {
    if (this.turns[this.start] !== this.dropped++) return;
    if (++this.start < Math.max(SLACK, this.end - this.start)) return;
    for (const list of [this.keys, this.values, this.turns]) list.splice(0, this.start);
    this.end -= this.start;
    this.start = 0;
  }
}
