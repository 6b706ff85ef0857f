import type { Outlined } from './outline.js';
import { write, type Loops } from './write.js';

/** Gives the loops of one outline for a list of parameters. It holds none of its own. */
export type Template = (parameters: unknown[]) => Loops;

/** Generates the code for an outline, or gives `undefined` where that is forbidden. */
export function templateOf({ outline, parameters }: Outlined): Template | undefined {
  // The random comment keeps V8 from sharing code and type feedback among loops of the same text.
  const code = `'use strict'; /* ${Math.random()} */ ${write(outline, parameters.length)}`;
  try {
    return new Function('parameters', code) as Template;
  } catch {
    // A Content-Security-Policy, a flag or a sandbox said no, each with its own kind of error.
    return undefined;
  }
}
