/** Where a handle has its object, and a selector from `byIdentity` has the function that makes handles. */
export const IDENTITY: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:identity');

/** Stands in, as a key, for an object that counts by identity and must not be read. */
export interface Handle {
  readonly [IDENTITY]: object;
}

/** A key as a result shows it. */
export const shownKey = (key: unknown): unknown => (key as Handle | undefined)?.[IDENTITY] ?? key;
