// DDSketch (Masson, Rim and Lee, 2019) counts terms in bins whose width grows with their magnitude. No
// bins are ever collapsed here, so the counts do not depend on the order of the terms.
import { binOf, middleOf, shiftFor } from './binMapping.js';
import { addToBin, binAt, emptyBins, mergeBins, totalOf, type Bins } from './bins.js';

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
    positive: emptyBins(),
    negative: emptyBins(),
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
      addToBin(
        term > 0 ? sketch.positive : sketch.negative,
        binOf(Math.abs(term), sketch.shift),
        1,
      );
    }
  } else if (term > 0) sketch.infinities++;
  else if (term < 0) sketch.negativeInfinities++;
  else sketch.hasNaN = true;
}

export function mergeSketches(left: Sketch, right: Sketch): Sketch {
  if (left.shift !== right.shift) {
    throw TypeError(
      'approxQuantile: cannot merge states that were made with different errors; give partial and merging the same collector',
    );
  }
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
  const negatives = totalOf(sketch.negative);
  if (position < negatives) return -magnitudeAt(sketch, sketch.negative, negatives - 1 - position);
  const positives = position - negatives - sketch.zeros;
  return positives < 0 ? 0 : magnitudeAt(sketch, sketch.positive, positives);
}

const magnitudeAt = ({ shift }: Sketch, bins: Bins, position: number): number =>
  middleOf(binAt(bins, position), shift);
