import { collectorOf, foldOf } from '../kernel/collector.js';
import type { Merge } from '../kernel/fold.js';
import { mergeIfAll } from '../kernel/mergeable.js';
import type { Collector } from '../kernel/types.js';
import { requireFunction } from '../support/checks.js';
import { closeEach } from '../support/closing.js';
import { emptyTable, lookUp, store, type Table } from '../support/table.js';

interface Group {
  readonly key: unknown;
  state: unknown;
  /** A group that is done gets no more elements. */
  done: boolean;
}

interface Groups {
  readonly byKey: Table<Group>;
  readonly inOrder: Group[];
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
  const start = (groups: Groups, key: unknown): Group => {
    const group = { key, state: fold.create(), done: false };
    groups.inOrder.push(store(groups.byKey, key, group));
    groups.open++;
    return check(groups, group);
  };
  const ensure = (groups: Groups, key: unknown): Group =>
    lookUp(groups.byKey, key) ?? start(groups, key);
  const isDone = (groups: Groups): boolean => !!only && groups.open === 0;

  return collectorOf<A, Map<unknown, unknown>, Groups>(name, {
    create: () => {
      const groups: Groups = { byKey: emptyTable(), inOrder: [], open: 0 };
      only?.forEach(key => ensure(groups, key));
      return groups;
    },
    add: (groups, value) => {
      const key = keyOf(value);
      const group = only ? lookUp(groups.byKey, key) : ensure(groups, key);
      if (!group || group.done || !add(group.state, value)) return false;
      close(groups, group);
      return isDone(groups);
    },
    finish: ({ inOrder }) => new Map(inOrder.map(({ key, state }) => [key, fold.finish(state)])),
    merge: mergeIfAll([fold], (left, right) => {
      for (const theirs of right.inOrder) {
        const ours = ensure(left, theirs.key);
        if (ours.done) continue;
        ours.state = (fold.merge as Merge<unknown>)(ours.state, theirs.state);
        check(left, ours);
      }
      return left;
    }),
    isDone,
    release: ({ inOrder }) => closeEach(inOrder, ({ state }) => fold.release?.(state)),
  });
}

function close(groups: Groups, group: Group): void {
  group.done = true;
  groups.open--;
}
