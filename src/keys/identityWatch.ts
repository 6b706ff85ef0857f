/**
 * `collectParallel` runs some steps on clones, which are never identical to their originals. While it does,
 * it puts a function under this key, to hear of each object that a step compares by identity.
 */
export const IDENTITY_WATCH: unique symbol = /* @__PURE__ */ Symbol.for('millrace:identityWatch');

export type Watched = { [IDENTITY_WATCH]?: ((key: object) => void) | undefined };

/** To be called with a key, or a component of one, that is about to be compared as a Map compares. */
export function noteIdentity(key: unknown): void {
  if (typeof key === 'object' && key !== null) (globalThis as Watched)[IDENTITY_WATCH]?.(key);
}
