// What `asOfJoin` and `rangeJoin` share: keys that are compared by order, among the others that have an equal key.
import { andThen, both } from '../../src/builders/functions/chain.js';
import { joinKeysOf } from '../../src/builders/functions/selectors.js';
import { END, type End } from '../../src/kernel/end.js';
import { sink } from '../../src/kernel/fold.js';
import { irOf } from '../../src/kernel/ir.js';
import { push } from '../../src/kernel/push.js';
import type { View } from '../../src/kernel/view.js';
import { copyOfContainers } from '../../src/keys/copy.js';
import { copyOfKey } from '../../src/keys/snapshot.js';
import { isUnordered, naturalOrder, sortKindOf } from '../../src/keys/sortOrder.js';
import { emptyTable, obtain, valuesOf, type Table } from '../../src/keys/table.js';
import { isIncomplete } from '../../src/rows/kindCheck.js';
import { fail } from '../../src/support/checks.js';
import { constant, ignore } from '../../src/support/functions.js';
import { mergeSort, type Compare } from '../../src/support/mergeSort.js';
import { unwrapped } from '../../src/support/option.js';
import { pairOf } from '../../src/support/pairs.js';
import type { Step } from '../../src/types/steps.js';
import { find, indexIn, keptFor, type Index, type OtherSide } from './otherSide.js';

/** The options that say which others a row may match. */
export interface ByOptions<By, OtherBy> {
  /** A key that a row and its match must share, such as a currency. */
  readonly by?: By | undefined;
  /** That key for one of the others, if it is not given in the same way. */
  readonly otherBy?: OtherBy | undefined;
}

/** The functions that give the key of a row, and that of one of the others. With no `by`, all have the same. */
export function sharedKeysOf(
  name: string,
  { by, otherBy }: ByOptions<unknown, unknown>,
): Step<unknown, unknown>[] {
  if (by !== undefined) return joinKeysOf(name, by, otherBy ?? by);
  if (otherBy !== undefined) fail(name, 'by beside otherBy', by);
  return [constant(0), constant(0)];
}

/** Gives a row's shared key and its ordered one. Two functions may give one Date or array, which the second changes. */
export const keyAndOrdinal = (
  keyOf: Step<unknown, unknown>,
  select: Step<unknown, unknown>,
): Step<unknown, unknown> => both(pairOf, irOf(select) ? keyOf : andThen(keyOf, copyOfKey), select);

/** The ordered keys of one run, which must all be of one kind. A number says nothing of its unit, so it is never a Date. */
export class Scale {
  kind: ReturnType<typeof sortKindOf>;
  private readonly natural: Compare;

  constructor(private readonly name: string) {
    this.natural = naturalOrder(name, 1);
  }

  /** What to compare for a key, which no later change reaches. It is `undefined` if the key is missing. */
  ordinalOf(selected: unknown): unknown {
    const key = unwrapped(selected);
    if (isUnordered(key)) return undefined;
    const kind =
      sortKindOf(key) ??
      fail(this.name, 'a key that is a number, string, boolean, Date or array', key);
    if (kind !== (this.kind ??= kind)) {
      fail(this.name, `a key that is a ${this.kind}, as the first was`, key);
    }
    return kind === 'Date' ? (key as Date).getTime() : copyOfContainers(key);
  }

  isBefore(a: unknown, b: unknown): boolean {
    return typeof a === 'object' ? this.natural(a, b) < 0 : (a as number) < (b as number);
  }

  /** The positions of some ordinals, in the order of those. Ties keep their order. */
  orderOf(ordinals: readonly unknown[]): number[] {
    return mergeSort([...ordinals.keys()], [...ordinals], this.natural);
  }

  /**
   * How many of some sorted ordinals are before a point, or with `orAt`, are not after it. Rows mostly come in order,
   * so it looks just after a `guess` first.
   */
  countBefore(sorted: readonly unknown[], point: unknown, orAt: boolean, guess: number): number {
    let low = guess > 0 && this.counts(sorted[guess - 1], point, orAt) ? guess : 0;
    let high =
      guess + 1 < sorted.length && !this.counts(sorted[guess + 1], point, orAt)
        ? guess + 1
        : sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.counts(sorted[middle], point, orAt)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private counts(ordinal: unknown, point: unknown, orAt: boolean): boolean {
    return orAt ? !this.isBefore(point, ordinal) : this.isBefore(ordinal, point);
  }
}

export interface Ordered<T> extends Index {
  readonly byKey: Table<T>;
  readonly scale: Scale;
}

/** Reads the others into a `T` for each key, and then lets `finish` put each in order. */
export function orderedIndex<T>(
  name: string,
  others: View,
  keyOf: Step<unknown, unknown>,
  {
    create,
    add,
    finish,
  }: {
    create: () => T;
    add: (own: T, other: unknown, scale: Scale) => void;
    finish: (own: T, scale: Scale) => void;
  },
): Ordered<T> {
  const [byKey, scale] = [emptyTable<T>(name), new Scale(name)];
  push(
    others,
    sink(ignore, (_, other) => {
      const key = keyOf(other);
      if (!isIncomplete(key)) add(obtain(byKey, key, create), other, scale);
      return false;
    }),
  );
  for (const own of valuesOf(byKey)) finish(own, scale);
  return { byKey, scale };
}

/** What such an index has for the key of a row, and that row's ordinal. */
export function findOrdered<T, R>(
  side: OtherSide<Ordered<T>>,
  pair: unknown,
  search: (own: T, point: unknown, scale: Scale) => R,
): R | End {
  const selected = keptFor(side, (pair as unknown[])[1]);
  const own = find(side, (pair as unknown[])[0]) as T | undefined;
  const { scale } = indexIn(side);
  const point = scale.ordinalOf(selected);
  return own === undefined || point === undefined ? END : search(own, point, scale);
}
