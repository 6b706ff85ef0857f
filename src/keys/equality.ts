import { isComposite } from './kinds.js';
import { numberOfOutline, outlineOf, summaryOf, type Summary } from './largeRecords.js';
import { pathOf, type Path } from './path.js';

// The equality rule: keys compare by what they hold. `kinds.ts` says which can, and `path.ts` says how.

/** Compares as a Map does. */
export const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

export const areEqual = (a: unknown, b: unknown): boolean =>
  isSame(a, b) || (isComposite(a) && isComposite(b) && areSamePaths(pathOf(a), pathOf(b)));

export const areSamePaths = (a: Path, b: Path): boolean =>
  areSameButForLarge(a, b) &&
  a.every(
    ({ kind, key }, i) => kind !== 'large' || areEqualLarge(key as object, b[i].key as object),
  );

const areSameButForLarge = (a: Path, b: Path): boolean =>
  a.length === b.length &&
  a.every(
    ({ kind, label }, i) => kind === b[i].kind && (kind === 'large' || isSame(label, b[i].label)),
  );

function areEqualLarge(a: object, b: object): boolean {
  if (a === b) return true;
  if (!areSameButForLarge(outlineOf(a), outlineOf(b))) return false;
  const known = new Map<object, Summary>();
  const numbers = new Map<unknown, number>();
  const numberOf = (label: unknown): number =>
    numbers.get(label) ?? numbers.set(label, numbers.size).size - 1;
  const summarize = (outline: Path): number => numberOfOutline(outline, numberOf);
  return summaryOf(a, known, summarize) === summaryOf(b, known, summarize);
}
