/**
 * Where a step carries its name, if to call it is the same as to use its stages or its fold. `pipe` then
 * makes no lazy value for it, which the benchmark's "ten elements" shows to pay.
 */
export const DIRECT: unique symbol = /* @__PURE__ */ Symbol.for('millrace:direct');

export const directNameOf = (step: unknown): string | undefined =>
  (step as { [DIRECT]?: string })[DIRECT];
