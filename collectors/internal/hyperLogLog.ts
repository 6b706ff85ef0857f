// HyperLogLog (Flajolet, Fusy, Gandouet and Meunier, 2007). Some bits of a hash choose a register, which
// keeps the longest run of leading zeros that it has seen in the others.

/** The standard error is 1.04 over the root of this: 0.81%. */
const REGISTERS = 0x4000;
/** The bits in which zeros are counted. */
const BITS = 32;
/** So many hashes take less room than the registers, and are counted exactly. */
const FEW = 256;

/** Which of the two forms it has depends only on the set of hashes, and so not on their order. */
export interface Counter {
  readonly hashes: Set<number>;
  registers: Uint8Array | undefined;
}

export const emptyCounter = (): Counter => ({ hashes: new Set(), registers: undefined });

export function addHash(counter: Counter, hash: number): void {
  if (counter.registers) record(counter.registers, hash);
  else if (counter.hashes.add(hash).size > FEW) registersOf(counter);
}

function record(registers: Uint8Array, hash: number): void {
  const register = (hash / 2 ** BITS) & (REGISTERS - 1);
  const rank = Math.clz32(hash) + 1;
  if (rank > registers[register]) registers[register] = rank;
}

/** Changes a counter to registers, if it has none yet. */
function registersOf(counter: Counter): Uint8Array {
  const registers = (counter.registers ??= new Uint8Array(REGISTERS));
  for (const hash of counter.hashes) record(registers, hash);
  counter.hashes.clear();
  return registers;
}

export function mergeCounters(left: Counter, { hashes, registers: theirs }: Counter): Counter {
  for (const hash of hashes) addHash(left, hash);
  if (theirs) {
    const ours = registersOf(left);
    for (let i = 0; i < REGISTERS; i++) ours[i] = Math.max(ours[i], theirs[i]);
  }
  return left;
}

/**
 * By the improved estimator of Ertl's "New cardinality estimation algorithms for HyperLogLog sketches"
 * (2017), which needs no table of biases. Its term for full registers is left out, as that matters only
 * past 10^13 keys.
 */
export function countOf({ hashes, registers }: Counter): number {
  if (!registers) return hashes.size;
  const withRank = new Array<number>(BITS + 2).fill(0);
  for (let i = 0; i < REGISTERS; i++) withRank[registers[i]]++;
  let harmonic = 0;
  for (let rank = BITS + 1; rank >= 1; rank--) harmonic = (harmonic + withRank[rank]) / 2;
  harmonic += REGISTERS * sigma(withRank[0] / REGISTERS);
  return Math.round(REGISTERS ** 2 / (2 * Math.LN2 * harmonic));
}

/** Ertl's correction for the share of registers that are empty, which must be below 1. */
function sigma(share: number): number {
  let total = share;
  for (let power = share, weight = 1; power > 0; weight *= 2) {
    power *= power;
    total += power * weight;
  }
  return total;
}
