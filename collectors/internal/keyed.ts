import { leafCollector } from '../../src/builders/folds/collector.js';
import { andThen, both } from '../../src/builders/functions/chain.js';
import { keySelectorOf, selectorOf } from '../../src/builders/functions/selectors.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { shownKey } from '../../src/keys/identity.js';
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

/** Where a collector keeps one value for each key. */
export interface Entries<S> {
  readonly create: () => S;
  readonly has: (entries: S, key: unknown) => boolean;
  readonly get: (entries: S, key: unknown) => unknown;
  readonly set: (entries: S, key: unknown, value: unknown) => unknown;
  readonly forEach: (entries: S, f: (value: unknown, key: unknown) => void) => void;
  /** Gives the key to keep for what was selected. */
  readonly keyFor: Step<unknown, unknown>;
  /** The same in two halves, between which a callback may change what was selected. */
  readonly hold: Step<unknown, unknown>;
  readonly held: Step<unknown, unknown>;
}

/** What `toMap` and `toRecord` share: one value per key. */
export function keyed<S, R>(
  name: string,
  args: readonly unknown[],
  { create, has, get, set, forEach, keyFor, hold, held }: Entries<S>,
  finish: (entries: S) => R,
): Collector<never, R> {
  const [key, value, merge] = argumentsOf(name, args);
  const keyOf = key === undefined ? undefined : keySelectorOf(name, key);
  const valueOf =
    value === undefined
      ? undefined
      : Array.isArray(value)
        ? keySelectorOf(name, value)
        : selectorOf(name, value);

  const putAgain = (entries: S, key: unknown, value: unknown): void => {
    const earlier = get(entries, key);
    if (!merge) {
      throw TypeError(
        `${name}: the key ${showContents(shownKey(key))} has two values, ${showContents(earlier)} and ${showContents(value)}; pass { keep: 'first' } or { keep: 'last' }, or a merge function, or use groupingBy`,
      );
    }
    const kept = hold(key);
    const merged = merge(earlier, value);
    set(entries, held(kept), merged);
  };
  const put = (entries: S, selected: unknown, value: unknown): boolean => {
    const key = keyFor(selected);
    if (has(entries, key)) putAgain(entries, key, value);
    else set(entries, key, value);
    return false;
  };
  const collecting = <K>(
    select: Step<never, K>,
    add: Leaf<never, R, S, K>['add'],
  ): Collector<never, R> =>
    leafCollector<never, R, S, K>(name, {
      create,
      select,
      add,
      finish,
      merge: (left, right) => {
        forEach(right, (value, key) => put(left, key, value));
        return left;
      },
    });

  if (keyOf && !valueOf) return collecting(keyOf, put);
  return collecting(
    both(pairOf, andThen(keyOf ?? keyOfPair(name), hold), valueOf ?? valueOfPair(name)),
    (entries, entry) => put(entries, held(entry[0]), entry[1]),
  );
}
