import { evaluate } from './evaluate.js';
import type { Plan } from './plan.js';
import { RowBuilder } from './rowBuilder.js';
import { write, type Loops } from './write.js';

/** Gives the loops of one plan for a list of parameters. It holds none of its own. */
export type Template = (parameters: unknown[]) => Loops;

/** Generates the code for a plan, or gives `undefined` where that is forbidden. */
export const templateOf = (plan: Plan): Template | undefined =>
  evaluate<Template>(write(plan), { RowBuilder });
