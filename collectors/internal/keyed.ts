import { leafCollector } from '../../src/build/folds/collector.js';
import { andThen, both } from '../../src/build/functions/chain.js';
import { keySelectorOf } from '../../src/build/functions/selectors.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { copyOfKey, keyAsMet, snapshotOf, type Snapshot } from '../../src/keys/snapshot.js';
import {
  emptyTable,
  forEachEntry,
  hasKey,
  lookUp,
  store,
  type Table,
} from '../../src/keys/table.js';
import {
  fail,
  requireAtMost,
  requireFunction,
  requireOptions,
  showContents,
} from '../../src/support/checks.js';
import { identity } from '../../src/support/functions.js';
import { keyOfPair, pairOf, valueOfPair } from '../../src/support/pairs.js';
import type { Collector, Step } from '../../src/types/steps.js';

export interface KeepOptions {
  /** Which value a repeated key has. Without it, that is an error. */
  readonly keep?: 'first' | 'last' | undefined;
}

/** What to do with the two values of a repeated key. */
export type Merging<V> = ((earlier: V, later: V) => V) | KeepOptions;

type Join = (earlier: unknown, later: unknown) => unknown;

/** The options come last, after whichever selectors are given. */
function argumentsOf(
  name: string,
  args: readonly unknown[],
): [key: unknown, value: unknown, merge: Join | undefined] {
  requireAtMost(name, 3, args);
  const at = args.findIndex(arg => typeof arg === 'object' && arg !== null && !Array.isArray(arg));
  if (at < 0) {
    if (args[2] !== undefined) requireFunction(name, args[2]);
    return [args[0], args[1], args[2] as Join | undefined];
  }
  if (at > 2 || args[at + 1] !== undefined) {
    fail(name, 'the options last, and no merge function with them', args[at]);
  }
  requireOptions(name, args[at] as object, ['keep']);
  const { keep } = args[at] as KeepOptions;
  if (keep !== undefined && keep !== 'first' && keep !== 'last') {
    fail(name, "keep to be 'first' or 'last'", keep);
  }
  const [key, value] = args.slice(0, at);
  return [key, value, keep && (keep === 'first' ? identity : (_, later) => later)];
}

/** What `toMap` and `toRecord` share: one value per key. */
export function keyed<R>(
  name: string,
  args: readonly unknown[],
  normalize: (key: unknown) => unknown,
  finish: (entries: Table<unknown>) => R,
): Collector<never, R> {
  const [key, value, merge] = argumentsOf(name, args);
  const keyOf = key === undefined ? undefined : keySelectorOf(name, key);
  const valueOf = value === undefined ? undefined : keySelectorOf(name, value);

  const put = (entries: Table<unknown>, selected: unknown, value: unknown): boolean => {
    const key = normalize(selected);
    if (hasKey(entries, key)) {
      const earlier = lookUp(entries, key);
      if (!merge) {
        throw TypeError(
          `${name}: the key ${showContents(key)} has two values, ${showContents(earlier)} and ${showContents(value)}; pass { keep: 'first' } or { keep: 'last' }, or a merge function, or use groupingBy`,
        );
      }
      store(entries, copyOfKey(key), merge(earlier, value));
    } else {
      store(entries, key, value);
    }
    return false;
  };
  const collecting = <K>(
    select: Step<never, K>,
    add: Leaf<never, R, Table<unknown>, K>['add'],
  ): Collector<never, R> =>
    leafCollector<never, R, Table<unknown>, K>(name, {
      create: () => emptyTable(name),
      select,
      add,
      finish,
      merge: (left, right) => {
        forEachEntry(right, (value, key) => put(left, key, value));
        return left;
      },
    });

  if (keyOf && !valueOf) return collecting(keyOf, put);
  // The value's selector may change the array or the Date that the key's has given.
  return collecting(
    both(pairOf, andThen(keyOf ?? keyOfPair(name), snapshotOf), valueOf ?? valueOfPair(name)),
    (entries, entry) => put(entries, keyAsMet(entry[0] as Snapshot), entry[1]),
  );
}
