import { requireAttached, type Indexed } from '../kernel/iterable.js';
import type { Progression } from '../kernel/view.js';
import { countTerms } from '../sources/progression.js';
import type { Loops, Span } from './write.js';

/**
 * A generated loop is called for this many elements at a time. V8 then optimizes it as a whole
 * function, where within one long call it would only patch the loop, and make slower code. The
 * benchmark's "maxBy" and "zipWith an array" show it.
 */
const SPAN = 512;

/** Runs a loop from a position until the run is over. */
function runSpans<Source>(span: Span<Source>, source: Source, from: number, state: unknown): void {
  while (!span(source, from, from + SPAN, state)) from += SPAN;
}

/** Runs the indexing loop from a position. */
export function runIndexed(
  loops: Loops,
  source: Indexed<unknown>,
  from: number,
  state: unknown,
): void {
  runSpans(loops.indexed, source, from, state);
  requireAttached(source);
}

/** Runs the arithmetic loop from a position. */
export function runTerms(
  loops: Loops,
  progression: Progression,
  from: number,
  state: unknown,
): void {
  const { start, end, step } = progression;
  runSpans(loops.arithmetic, { start, end, step, length: countTerms(progression) }, from, state);
}
