import { preamble } from './code.js';
import type { Plan } from './plan.js';
import { RowBuilder } from './rowBuilder.js';
import { write, type Loops } from './write.js';

/** Gives the loops of one plan for a list of parameters. It holds none of its own. */
export type Template = (parameters: unknown[]) => Loops;

/** Generates the code for a plan, or gives `undefined` where that is forbidden. */
export function templateOf(plan: Plan): Template | undefined {
  const code = `${preamble()} ${write(plan)}`;
  try {
    return new Function('RowBuilder', code)(RowBuilder) as Template;
  } catch (error) {
    if (isBan(error)) return undefined;
    throw error;
  }
}

/**
 * A Content-Security-Policy and Node's flag say no with an `EvalError`. A sandbox may have its own kind,
 * but then also refuses code in which nothing can be wrong.
 */
function isBan(error: unknown): boolean {
  const { name } = Object(error) as Error;
  if (name === 'EvalError') return true;
  // A stack overflow says nothing about the next attempt.
  if (name === 'RangeError') return false;
  try {
    new Function('');
    return false;
  } catch {
    return true;
  }
}
