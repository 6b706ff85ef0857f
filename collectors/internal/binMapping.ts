// The high 32 bits of a positive double are its exponent and the start of its fraction. So they are its
// logarithm, interpolated linearly between powers of two, which DDSketch allows. That is quicker than
// `Math.log`, and the same on every engine. A bin is those bits but for the last `shift`.

const FRACTION_BITS = 20;
const MIN_NORMAL = 2.2250738585072014e-308;
/** A number below that has no exponent until it is multiplied by two to this power. */
const LIFT = 64;

/** Only for reading and writing the bits of a number. */
const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** For the widest bins in which `middleOf` is within a relative error of every number. */
export function shiftFor(error: number): number {
  // The margin takes up the rounding in `middleOf`.
  const width = ((2 * error) / (1 - error)) * (1 - 1e-9);
  return FRACTION_BITS + Math.min(0, Math.floor(Math.log2(width)));
}

/** Of a finite number above 0. */
export function binOf(magnitude: number, shift: number): number {
  const isTiny = magnitude < MIN_NORMAL;
  BITS.setFloat64(0, isTiny ? magnitude * 2 ** LIFT : magnitude, true);
  return (BITS.getInt32(4, true) - (isTiny ? LIFT << FRACTION_BITS : 0)) >> shift;
}

/** The harmonic mean of a bin's bounds, which is as far from each in proportion. */
export function middleOf(bin: number, shift: number): number {
  const bits = bin << shift;
  const exponent = (bits >> FRACTION_BITS) - 1023;
  const low = 1 + (bits & ((1 << FRACTION_BITS) - 1)) / 2 ** FRACTION_BITS;
  const high = low + 2 ** (shift - FRACTION_BITS);
  return ((2 * low * high) / (low + high)) * 2 ** exponent;
}
