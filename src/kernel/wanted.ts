import type { Wired } from './wiring.js';

/** The most elements that a fold takes before it stops, as far as its wiring tells. */
export function wantedBy(fold: Wired | undefined): number {
  const wiring = fold?.wiring;
  if (fold?.wants !== undefined) return fold.wants;
  if (wiring?.[0] === 'filterMap') {
    const [, test, , next] = wiring;
    return test ? Infinity : wantedBy(next);
  }
  if (wiring?.[0] === 'stateful') {
    const [, { wants }, next] = wiring;
    return wants ? wants(wantedBy(next)) : Infinity;
  }
  return Infinity;
}
