import type { Fold, Merge } from '../kernel/fold.js';
import type { Step } from '../kernel/types.js';
import { closeEach } from '../support/closing.js';
import { emptyTable, lookUp, store, type Table } from '../support/table.js';
import { mergeIfAll } from './mergeable.js';

export interface Group {
  readonly key: unknown;
  state: unknown;
  /** A group that is done gets no more elements. */
  done: boolean;
}

export interface Groups {
  readonly byKey: Table<Group>;
  readonly inOrder: Group[];
  /** How many are not done. */
  open: number;
}

const findByKey = (groups: Groups, key: unknown): Group | undefined => lookUp(groups.byKey, key);

/** Groups that are there from the start. No other is made, so the fold stops once all are done. */
export interface FixedGroups<K> {
  readonly keys: readonly unknown[];
  /** The group, if any, for what `keyOf` gave. By default, the one with an equal key. */
  readonly find?: (groups: Groups, key: K) => Group | undefined;
}

/** A fold that keeps a state of another for each key, and gives the keys with their results. */
export function byKey<A, K, R>(
  keyOf: Step<A, K>,
  downstream: Fold<A, unknown>,
  combine: (results: [key: unknown, result: unknown][]) => R,
  fixed?: FixedGroups<K>,
): Fold<A, R, Groups> {
  const { add } = downstream;
  const isDone = fixed && (({ open }: Groups): boolean => open === 0);
  const retire = (groups: Groups, group: Group): boolean => {
    group.done = true;
    return --groups.open === 0 && !!fixed;
  };
  const start = (groups: Groups, key: unknown): Group => {
    const group = store(groups.byKey, key, { key, state: downstream.create(), done: false });
    groups.inOrder.push(group);
    groups.open++;
    if (downstream.isDone?.(group.state)) retire(groups, group);
    return group;
  };
  const findOrStart = (groups: Groups, key: unknown): Group =>
    findByKey(groups, key) ?? start(groups, key);
  const find = fixed?.find ?? findByKey;
  const startOther = fixed ? undefined : start;

  return {
    create: () => {
      const groups: Groups = { byKey: emptyTable(), inOrder: [], open: 0 };
      fixed?.keys.forEach(key => findOrStart(groups, key));
      return groups;
    },
    add: (groups, value) => {
      const key = keyOf(value);
      const group = find(groups, key) ?? startOther?.(groups, key);
      return group !== undefined && !group.done && add(group.state, value) && retire(groups, group);
    },
    finish: ({ inOrder }) =>
      combine(inOrder.map(({ key, state }) => [key, downstream.finish(state)])),
    merge: mergeIfAll([downstream], (left, right) => {
      for (const theirs of right.inOrder) {
        const ours = findOrStart(left, theirs.key);
        if (ours.done) continue;
        ours.state = (downstream.merge as Merge)(ours.state, theirs.state);
        if (downstream.isDone?.(ours.state)) retire(left, ours);
      }
      return left;
    }),
    isDone,
    release: ({ inOrder }) => closeEach(inOrder, ({ state }) => downstream.release?.(state)),
    wiring: ['byKey', keyOf, find, startOther, retire, fixed, downstream],
  };
}
