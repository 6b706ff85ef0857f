import { sharedByKeys } from '../../src/build/stages/perKeyStates.js';
import type { Push, Scope } from '../../src/kernel/fold.js';
import { push } from '../../src/kernel/push.js';
import { copyOfKey } from '../../src/keys/snapshot.js';

/** What a run has made of the other input of a join, once it has read that. */
export interface OtherSide<I> {
  readonly read: () => I;
  index: I | undefined;
}

/** The `create` of a step that reads another input into an index, when its first element comes. */
export const otherSide = <I>(read: (push: Push) => I): ((scope?: Scope) => OtherSide<I>) =>
  sharedByKeys((scope): OtherSide<I> => ({
    read: () => read(scope?.backEnd?.push ?? push),
    index: undefined,
  }));

export const indexIn = <I>(side: OtherSide<I>): I => (side.index ??= side.read());

/** A key that is safe to look up, as those of the others may be made in the same array or Date. */
export const keptFor = (side: OtherSide<unknown>, key: unknown): unknown =>
  side.index === undefined ? copyOfKey(key) : key;
