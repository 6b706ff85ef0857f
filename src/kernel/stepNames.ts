import { directOf } from './direct.js';

const NAME: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:name');

/** Gives a new step of the library's its name, if it is not direct. */
export function named<F extends object>(name: string, step: F): F {
  (step as { [NAME]?: string })[NAME] = name;
  return step;
}

/** A `flow` and a plain function have none. */
export const nameOfStep = (step: unknown): string | undefined =>
  directOf(step)?.name ?? (step as { [NAME]?: string })[NAME];
