/**
 * Where a step carries its name, if to call it is the same as to use its stages or its fold. `pipe` then
 * makes no lazy value for it, which the benchmark's "ten elements" shows to pay.
 */
export const DIRECT: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:direct');

export const directNameOf = (step: unknown): string | undefined =>
  (step as { [DIRECT]?: string })[DIRECT];

const NAME: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:name');

/** Gives any other new step of the library's its name. */
export function named<F extends object>(name: string, step: F): F {
  (step as { [NAME]?: string })[NAME] = name;
  return step;
}

/** A `flow` and a plain function have none. */
export const nameOfStep = (step: unknown): string | undefined =>
  directNameOf(step) ?? (step as { [NAME]?: string })[NAME];
