/**
 * Counts by bin number. Those that lie close together are in an array. The rest are in a Map, so that a
 * few terms which lie far apart take little memory.
 */
export interface Bins {
  /** The bin that `counts` starts with. */
  start: number;
  counts: number[];
  scattered: Map<number, number> | undefined;
  /** How many counts are not zero. */
  used: number;
}

/** The array may have so many places, and `PLACES_PER_BIN` more for each bin in use. */
const FREE_PLACES = 256;
const PLACES_PER_BIN = 16;

export const emptyBins = (): Bins => ({ start: 0, counts: [], scattered: undefined, used: 0 });

export function addToBin(bins: Bins, bin: number, count: number): void {
  if (bin < bins.start || bin >= bins.start + bins.counts.length) {
    if (!cover(bins, bin, bin + 1, bins.used)) return scatter(bins, bin, count);
  }
  if (bins.counts[bin - bins.start] === 0) bins.used++;
  bins.counts[bin - bins.start] += count;
}

function scatter(bins: Bins, bin: number, count: number): void {
  const scattered = (bins.scattered ??= new Map());
  if (!scattered.has(bin)) bins.used++;
  scattered.set(bin, (scattered.get(bin) ?? 0) + count);
}

/**
 * Makes room for the bins from `start` to before `end`, unless that is too much for so many as are `used`.
 * It adds some to spare, or sorted input would be quadratic.
 */
function cover(bins: Bins, start: number, end: number, used: number): boolean {
  const { counts } = bins;
  if (counts.length === 0) bins.start = start;
  const spare = counts.length >> 2;
  const before = start < bins.start ? bins.start - start + spare : 0;
  const after = end > bins.start + counts.length ? end - bins.start - counts.length + spare : 0;
  if (before + after === 0) return true;
  const length = before + counts.length + after;
  if (length > FREE_PLACES + PLACES_PER_BIN * used) return false;
  bins.counts = new Array<number>(length).fill(0);
  bins.start -= before;
  for (let i = 0; i < counts.length; i++) bins.counts[before + i] = counts[i];
  return true;
}

export function mergeBins(left: Bins, { start, counts, scattered, used }: Bins): void {
  // Without the spare places, which would otherwise grow with each merge.
  let [from, to] = [0, counts.length];
  while (from < to && counts[from] === 0) from++;
  while (from < to && counts[to - 1] === 0) to--;
  if (from < to) cover(left, start + from, start + to, Math.max(left.used, used));
  for (let i = from; i < to; i++) if (counts[i]) addToBin(left, start + i, counts[i]);
  scattered?.forEach((count, bin) => addToBin(left, bin, count));
}

export const totalOf = ({ counts, scattered }: Bins): number =>
  [counts, [...(scattered?.values() ?? [])]].reduce(
    (total, list) => list.reduce((sum, count) => sum + count, total),
    0,
  );

/** The bin of the term that a sort would put at a position. */
export function binAt({ start, counts, scattered }: Bins, position: number): number {
  const others = scattered ? [...scattered].sort(([a], [b]) => a - b) : [];
  for (let i = 0, j = 0; ;) {
    const isScattered = j < others.length && (i === counts.length || others[j][0] < start + i);
    const bin = isScattered ? others[j][0] : start + i;
    position -= isScattered ? others[j++][1] : counts[i++];
    if (position < 0) return bin;
  }
}
