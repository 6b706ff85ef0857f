// DDSketch (Masson, Rim and Lee, 2019) counts terms in bins whose width grows with their magnitude. No
// bins are ever collapsed here, so the counts do not depend on the order of the terms.
import { binOf, middleOf, shiftFor } from './binMapping.js';

/** The counts of neighbouring bins, from the one numbered `start`. */
interface Bins {
  start: number;
  counts: number[];
}

export interface Sketch {
  /** Says how wide the bins are. */
  readonly shift: number;
  count: number;
  readonly positive: Bins;
  readonly negative: Bins;
  zeros: number;
  infinities: number;
  negativeInfinities: number;
  hasNaN: boolean;
  /** Of the finite terms. */
  min: number;
  max: number;
}

export function sketchesFor(error: number): () => Sketch {
  const shift = shiftFor(error);
  return () => ({
    shift,
    count: 0,
    positive: { start: 0, counts: [] },
    negative: { start: 0, counts: [] },
    zeros: 0,
    infinities: 0,
    negativeInfinities: 0,
    hasNaN: false,
    min: Infinity,
    max: -Infinity,
  });
}

export function addToSketch(sketch: Sketch, term: number): void {
  sketch.count++;
  if (Number.isFinite(term)) {
    if (term < sketch.min) sketch.min = term;
    if (term > sketch.max) sketch.max = term;
    if (term === 0) sketch.zeros++;
    else {
      const bins = term > 0 ? sketch.positive : sketch.negative;
      const bin = binOf(Math.abs(term), sketch.shift);
      if (bin < bins.start || bin >= bins.start + bins.counts.length) cover(bins, bin, bin + 1);
      bins.counts[bin - bins.start]++;
    }
  } else if (term > 0) sketch.infinities++;
  else if (term < 0) sketch.negativeInfinities++;
  else sketch.hasNaN = true;
}

/** Makes room for the bins from `start` to before `end`, and some to spare, or sorted input would be quadratic. */
function cover(bins: Bins, start: number, end: number): void {
  const { counts } = bins;
  if (counts.length === 0) bins.start = start;
  const spare = counts.length >> 2;
  const [before, after] = [bins.start - start, end - bins.start - counts.length].map(lacking =>
    lacking > 0 ? lacking + spare : 0,
  );
  if (before + after === 0) return;
  bins.counts = new Array<number>(before + counts.length + after).fill(0);
  bins.start -= before;
  for (let i = 0; i < counts.length; i++) bins.counts[before + i] = counts[i];
}

export function mergeSketches(left: Sketch, right: Sketch): Sketch {
  left.count += right.count;
  mergeBins(left.positive, right.positive);
  mergeBins(left.negative, right.negative);
  left.zeros += right.zeros;
  left.infinities += right.infinities;
  left.negativeInfinities += right.negativeInfinities;
  left.hasNaN ||= right.hasNaN;
  left.min = Math.min(left.min, right.min);
  left.max = Math.max(left.max, right.max);
  return left;
}

function mergeBins(left: Bins, { start, counts }: Bins): void {
  // Without the spare bins, which would otherwise grow with each merge.
  let [from, to] = [0, counts.length];
  while (from < to && counts[from] === 0) from++;
  while (from < to && counts[to - 1] === 0) to--;
  if (from === to) return;
  cover(left, start + from, start + to);
  for (let i = from; i < to; i++) left.counts[start + i - left.start] += counts[i];
}

/** An estimate of the term that a sort would put at a position. The least and the greatest are exact. */
export function termAt(sketch: Sketch, position: number): number {
  const { count, infinities, negativeInfinities, min, max } = sketch;
  if (sketch.hasNaN) return NaN;
  const below = position - negativeInfinities;
  const above = count - 1 - position - infinities;
  if (below < 0) return -Infinity;
  if (above < 0) return Infinity;
  const estimate = below === 0 ? min : above === 0 ? max : finiteTermAt(sketch, below);
  // Adding 0 turns -0 into 0, as which of them came first must not show.
  return Math.max(min, Math.min(max, estimate)) + 0;
}

function finiteTermAt(sketch: Sketch, position: number): number {
  const negatives = sketch.negative.counts.reduce((total, count) => total + count, 0);
  if (position < negatives) return -magnitudeAt(sketch, sketch.negative, negatives - 1 - position);
  const positives = position - negatives - sketch.zeros;
  return positives < 0 ? 0 : magnitudeAt(sketch, sketch.positive, positives);
}

function magnitudeAt({ shift }: Sketch, { start, counts }: Bins, position: number): number {
  let i = 0;
  while ((position -= counts[i]) >= 0) i++;
  return middleOf(start + i, shift);
}
