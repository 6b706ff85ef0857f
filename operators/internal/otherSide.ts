import { sharedIn } from '../../src/builders/stages/shared.js';
import { viewOf } from '../../src/kernel/iterable.js';
import { push } from '../../src/kernel/push.js';
import type { Push, Scope } from '../../src/kernel/scope.js';
import type { View } from '../../src/kernel/view.js';
import { copyOfKey } from '../../src/keys/snapshot.js';
import { keysOf, lookUp, type Table } from '../../src/keys/table.js';
import { KindCheck } from '../../src/rows/kindCheck.js';
import { requireList } from '../../src/support/checks.js';

/** What a run makes of the other input of a join. It has at least a table of what each key matches. */
export interface Index {
  readonly byKey: Table<unknown>;
}

export interface OtherSide<I extends Index = Index> {
  readonly read: () => I;
  index: I | undefined;
  readonly kinds: KindCheck;
  /** The table of the index, once the check of kinds has passed. */
  checked: Table<unknown> | undefined;
}

/**
 * The `create` of a step that reads another input into an index, when its first element comes.
 * All the keys of a `perKey` share that index.
 */
export const otherSide =
  <I extends Index>(name: string, read: (push: Push) => I): ((scope?: Scope) => OtherSide<I>) =>
  scope =>
    sharedIn(scope?.shared, read, () => {
      const side: OtherSide<I> = {
        read: () => read(scope?.backEnd?.push ?? push),
        index: undefined,
        kinds: new KindCheck(name, () => keysOf(indexIn(side).byKey)),
        checked: undefined,
      };
      return side;
    });

export const indexIn = <I extends Index>(side: OtherSide<I>): I => (side.index ??= side.read());

/** A key that is safe to look up, as those of the others may be made in the same array or Date. */
export const keptFor = (side: OtherSide, key: unknown): unknown =>
  side.index === undefined ? copyOfKey(key) : key;

/** What the index holds for a key. */
export const find = (side: OtherSide, key: unknown): unknown =>
  side.checked === undefined ? findAndCheck(side, key) : lookUp(side.checked, key);

function findAndCheck(side: OtherSide, key: unknown): unknown {
  const kept = keptFor(side, key);
  const { byKey } = indexIn(side);
  side.kinds.meet(kept);
  if (side.kinds.hasPassed) side.checked = byKey;
  return lookUp(byKey, kept);
}

/** The `release` of a join, which every run ends in. A later element could have had the right kind of key. */
export const requireSharedKind = ({ kinds }: OtherSide): void => kinds.end();

/** Checks the other input of a join, and gives its view. */
export function viewOfOthers(name: string, others: Iterable<unknown>): View {
  requireList(name, others);
  return viewOf(name, others);
}
