import type { Operator } from '../../src/kernel/types.js';
import { END } from '../../src/run/end.js';
import { viewOf } from '../../src/run/iterable.js';
import { Lazy } from '../../src/run/lazy.js';
import { flushingFlatOperator } from '../../src/steps/flatten.js';
import { keySelectorOf } from '../../src/steps/selectors.js';
import { copyOfKey } from '../../src/support/snapshot.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

/** What a kind of join makes of its two sides. */
export interface Rows<A, B, R> {
  readonly ofElement: (value: A, matches: readonly B[]) => R[];
  /** The rows that come last, from all of the others. */
  readonly ofRest?: (others: readonly B[]) => R[];
}

/** A join that reads the others into an index, when its first element comes. */
export function hashJoin<A, B, R>(
  name: string,
  others: Iterable<B>,
  givenKey: unknown,
  givenOtherKey: unknown,
  { ofElement, ofRest }: Rows<A, B, R>,
): Operator<A, R> {
  const source = new Lazy(viewOf(name, others));
  const key = keySelectorOf<A>(name, givenKey);
  const otherKey = keySelectorOf<B>(name, givenOtherKey);
  const indexOf = (own: Joining<B>): Index<B> => (own.index ??= indexBy(otherKey, source));
  return flushingFlatOperator<A, R, Joining<B>, unknown>(name, {
    create: () => ({ index: undefined }),
    select: key,
    output: (own, id, value) => {
      // The keys of the others may be made in the same array or Date.
      const kept = own.index === undefined ? copyOfKey(id) : id;
      return ofElement(value, lookUp(indexOf(own).byKey, kept) ?? []);
    },
    flush: own => ofRest?.(indexOf(own).inOrder) ?? END,
  });
}

interface Joining<B> {
  index: Index<B> | undefined;
}

interface Index<B> {
  readonly byKey: Table<B[]>;
  readonly inOrder: B[];
}

function indexBy<B>(keyOf: (other: B) => unknown, others: Iterable<B>): Index<B> {
  const index: Index<B> = { byKey: emptyTable(), inOrder: [] };
  for (const other of others) {
    const key = keyOf(other);
    const matches = lookUp(index.byKey, key);
    if (matches) matches.push(other);
    else store(index.byKey, key, [other]);
    index.inOrder.push(other);
  }
  return index;
}
