import { interning } from './interning.js';
import { isMissing } from './kinds.js';
import type { Snapshots } from './snapshot.js';

/** Numbers keys from 0, in order of first encounter and under the equality rule. */
export interface KeyIndex {
  /** The position of a key. One that is new gets the next if it `mayEnter`, and is else `ABSENT`. */
  positionOf(key: unknown, mayEnter: boolean): number;
  /** Whether it could make the key that entered last again, so that a list need not copy that at once. */
  canRestoreLast?(): boolean;
  /** Gives a list the copies that it has put off. If they are not `wanted` anyway, it does so only after a change. */
  restoreCopies?(list: Snapshots, wanted: boolean): void;
}

export const ABSENT = -1;

export const nullIfMissing = (key: unknown): unknown => (isMissing(key) ? null : key);

/** In one that `unitesMissing`, all missing keys are one, also as parts of a key. */
export function plainIndex(unitesMissing: boolean): KeyIndex {
  const tokenOf = interning(unitesMissing ? nullIfMissing : undefined);
  const positions = new Map<unknown, number>();
  return {
    positionOf(key, mayEnter) {
      const token = tokenOf(key, mayEnter);
      return (
        positions.get(token) ?? (mayEnter ? positions.set(token, positions.size).size - 1 : ABSENT)
      );
    },
  };
}
