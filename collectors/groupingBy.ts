import { requireFunction, requireIterable, requireOptions } from '../src/kernel/checks.js';
import { collectorOf, foldOf } from '../src/kernel/collector.js';
import { closeEach } from '../src/kernel/cursor.js';
import { identify, recognize, type KeyTrie } from '../src/kernel/equality.js';
import type { Merge } from '../src/kernel/fold.js';
import type { AnyKey, Input } from '../src/kernel/inference.js';
import { mergeIfAll } from '../src/kernel/mergeable.js';
import type { Collector } from '../src/kernel/types.js';
import { toArray } from './toArray.js';

interface Options<K> {
  /** Exactly these groups, in this order, empty ones too. Elements with other keys are skipped. */
  readonly keys?: Iterable<K> | undefined;
}

/**
 * Groups the elements by a key, and collects each group with a downstream collector, by default in
 * an array. The Map is in order of first encounter.
 *
 * @remarks
 * Keys compare by the equality rule, so an array is a composite key. With `keys`, the result has
 * exactly those groups, in that order, and the source is stopped once all are done. It holds one
 * downstream state per group.
 *
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'asp'], groupingBy(s => s[0], counting())); // => new Map([['a', 2], ['b', 1]])
 * pipe(range(7, Infinity), groupingBy(n => n % 5, first(), { keys: [0, 1] }));
 * // => new Map([[0, O.some(10)], [1, O.some(11)]])
 * ```
 *
 * @stops @buffers @merges @public
 */
export function groupingBy<A, K extends AnyKey, R, E extends A = A>(
  key: (value: A) => K,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
  options?: Options<NoInfer<K>>,
): Collector<Input<A, E>, Map<K, R>>;
export function groupingBy<A, K extends AnyKey, E extends A = A>(
  key: (value: A) => K,
  downstream?: undefined,
  options?: Options<NoInfer<K>>,
): Collector<Input<A, E>, Map<K, E[]>>;
export function groupingBy<A>(
  key: (value: A) => unknown,
  downstream: Collector<A, unknown> = toArray(),
  options: Options<unknown> = {},
): Collector<A, Map<unknown, unknown>> {
  requireOptions('groupingBy', options, ['keys']);
  if (options.keys !== undefined) requireIterable('groupingBy', options.keys);
  return grouping(
    'groupingBy',
    key,
    downstream,
    options.keys === undefined ? undefined : [...options.keys],
  );
}

interface Group {
  readonly key: unknown;
  state: unknown;
  /** A group that is done gets no more elements. */
  done: boolean;
}

interface Groups {
  readonly trie: KeyTrie;
  readonly byId: Map<unknown, Group>;
  /** How many are not done. */
  open: number;
}

export function grouping<A>(
  name: string,
  keyOf: (value: A) => unknown,
  downstream: Collector<A, unknown>,
  only: readonly unknown[] | undefined,
): Collector<A, Map<unknown, unknown>> {
  requireFunction(name, keyOf);
  const fold = foldOf(name, downstream);
  const { add } = fold;

  const check = (groups: Groups, group: Group): Group => {
    if (fold.isDone?.(group.state)) close(groups, group);
    return group;
  };
  const start = (groups: Groups, id: unknown, key: unknown): Group => {
    const group = { key, state: fold.create(), done: false };
    groups.byId.set(id, group);
    groups.open++;
    return check(groups, group);
  };
  const ensure = (groups: Groups, key: unknown): Group => {
    const id = identify(groups.trie, key);
    return groups.byId.get(id) ?? start(groups, id, key);
  };
  const isDone = (groups: Groups): boolean => !!only && groups.open === 0;

  return collectorOf<A, Map<unknown, unknown>, Groups>(name, {
    create: () => {
      const groups: Groups = { trie: {}, byId: new Map(), open: 0 };
      only?.forEach(key => ensure(groups, key));
      return groups;
    },
    add: (groups, value) => {
      const key = keyOf(value);
      const group = only ? groups.byId.get(recognize(groups.trie, key)) : ensure(groups, key);
      if (!group || group.done || !add(group.state, value)) return false;
      close(groups, group);
      return isDone(groups);
    },
    finish: ({ byId }) =>
      new Map(Array.from(byId.values(), ({ key, state }) => [key, fold.finish(state)])),
    merge: mergeIfAll([fold], (left, right) => {
      for (const theirs of right.byId.values()) {
        const ours = ensure(left, theirs.key);
        if (ours.done) continue;
        ours.state = (fold.merge as Merge<unknown>)(ours.state, theirs.state);
        check(left, ours);
      }
      return left;
    }),
    isDone,
    release: ({ byId }) => closeEach(byId.values(), ({ state }) => fold.release?.(state)),
  });
}

function close(groups: Groups, group: Group): void {
  group.done = true;
  groups.open--;
}
