import { readerOf, type Reader } from './reader.js';
import { accepts, type Shape } from './shape.js';

type Parts = Shape['parts'];

/** Tells lists of parts apart by the one at a position where they differ. The leaves are the lists. */
interface Branch {
  readonly at: number | 'length';
  readonly next: Map<unknown, Branch | Parts>;
}

/** Compares as a Map does. */
export const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/**
 * Gives a reader whose tokens are the same for equal keys, and for no others. So a plain Map or Set of
 * tokens follows the equality rule. `normalize` may replace a key, or a part of one, before it is read.
 */
export function interning(normalize?: (key: unknown) => unknown): Reader {
  const trees = new Map<unknown, Branch>();
  const peers = new Map<unknown, [instance: object][]>();

  /** Each position is tested at most once on the way down, so this is linear in the number of parts. */
  const internParts = (label: unknown, parts: Parts, mayEnter: boolean): object => {
    let branch = trees.get(label) ?? { at: 'length', next: new Map() };
    if (mayEnter) trees.set(label, branch);
    let found;
    while ((found = branch.next.get(parts[branch.at])) && 'next' in found) branch = found;
    let at = 0;
    if (found) {
      while (at < parts.length && isSame(parts[at], found[at])) at++;
      if (at === parts.length) return found;
    }
    if (!mayEnter) return [];
    if (found) {
      branch.next.set(parts[branch.at], (branch = { at, next: new Map().set(found[at], found) }));
    }
    // A typed array is the user's own. A Buffer's `slice` would not copy it.
    const kept = Array.isArray(parts) ? parts : Uint8Array.prototype.slice.call(parts);
    branch.next.set(parts[branch.at], kept);
    return kept;
  };

  const internInstance = (text: unknown, key: object, mayEnter: boolean): object => {
    const all = peers.get(text) ?? [];
    const found = all.find(([peer]) => peer === key || (accepts(peer, key) && accepts(key, peer)));
    if (found) return found;
    // One that is not equal to itself, such as an invalid date, would only lengthen each search.
    if (!accepts(key, key)) return internParts('unequal', [key], mayEnter);
    const token: [object] = [key];
    if (mayEnter && all.push(token)) peers.set(text, all);
    return token;
  };

  return readerOf(
    (label, parts, key, mayEnter) =>
      label === 'asked'
        ? internInstance(parts[0], key, mayEnter)
        : internParts(label, parts, mayEnter),
    normalize,
  );
}
