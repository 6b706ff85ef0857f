import { byKey } from '../builders/folds/byKey.js';
import type { Fold } from '../kernel/fold.js';
import { givesState } from '../kernel/foldMarks.js';
import { sizeOf, type obtain, type Table } from '../keys/table.js';
import { emptyCount, type Count } from '../support/count.js';
import { emptySum, type Sum } from '../support/sum.js';

/** How a state that is only numbers is kept in `width` cells of an array. */
interface Packer<S = unknown> {
  readonly width: number;
  pack(state: S, cells: Float64Array, at: number): void;
  unpack(state: S, cells: Float64Array, at: number): void;
}

/** The states of this many groups still fit in the processor's cache. */
export const MAX_UNPACKED = 8192;

/**
 * A grouping that keeps the sums and counts of its later groups in one array, as a database does. Those
 * groups have no objects for the garbage collector to trace, and each costs one cache miss rather than five.
 *
 * A table then holds a position in place of a state. The fold gets the one state into which its group has
 * been unpacked, so its logic is the usual one. It serves a single run. Any other fold is given back as it is.
 */
export function packing<R>(fold: Fold<never, R>): Fold<never, R> {
  const { ir } = fold;
  // Another `finish`, such as that of `partial`, would get to see the positions.
  if (ir.kind !== 'byKey' || ir.finish !== fold.finish) return fold;
  const { downstream } = ir;
  const packer = packerOf(downstream);
  if (!packer?.width) return fold;

  const usualStateOf = ir.stateOf as typeof obtain<unknown>;
  const [blank, current] = [downstream.create(), downstream.create()];
  let cells = new Float64Array(packer.width);
  let [currentAt, end] = [0, packer.width];

  const newPosition = (): number => {
    if (end === cells.length) {
      const old = cells;
      (cells = new Float64Array(2 * end)).set(old);
    }
    const at = end;
    packer.pack(blank, cells, at);
    end += packer.width;
    return at;
  };
  const stateAt = (held: unknown): unknown => {
    if (typeof held !== 'number') return held;
    if (held !== currentAt) {
      packer.pack(current, cells, currentAt);
      packer.unpack(current, cells, (currentAt = held));
    }
    return current;
  };
  const stateOf = (groups: Table<unknown>, key: unknown, create: () => unknown): unknown =>
    stateAt(usualStateOf(groups, key, sizeOf(groups) < MAX_UNPACKED ? create : newPosition));
  const resultOf = (held: unknown): unknown => downstream.finish(stateAt(held));
  const finish = (groups: Table<unknown>): R => ir.finish(groups as never, resultOf as never) as R;
  const createTable = fold.create as () => Table<unknown>;
  const packed = byKey(ir.keyOf, downstream, finish, createTable, stateOf as typeof obtain);
  return packed as Fold<never, R>;
}

function packerOf({ ir, create, finish }: Fold): Packer | undefined {
  if (givesState(finish)) return undefined;
  if (create === emptySum) return SUM_PACKER;
  if (create === emptyCount) return COUNT_PACKER;
  if (ir.kind === 'filterMap') return packerOf(ir.next);
  if (ir.kind !== 'sideBySide') return undefined;
  const packers = ir.branches.map(packerOf);
  return packers.includes(undefined) ? undefined : packerOfEach(packers as Packer[]);
}

const packerOfEach = (packers: readonly Packer[]): Packer<unknown[]> => ({
  width: packers.reduce((sum, { width }) => sum + width, 0),
  pack(states, cells, at) {
    for (let i = 0; i < packers.length; at += packers[i++].width) {
      packers[i].pack(states[i], cells, at);
    }
  },
  unpack(states, cells, at) {
    for (let i = 0; i < packers.length; at += packers[i++].width) {
      packers[i].unpack(states[i], cells, at);
    }
  },
});

// Without `Math.trunc`, V8 would take the count of every state for a fraction from then on.

const SUM_PACKER: Packer<Sum> = {
  width: 3,
  pack(sum, cells, at) {
    cells[at] = sum.rounded;
    cells[at + 1] = sum.lost;
    cells[at + 2] = sum.count;
  },
  unpack(sum, cells, at) {
    sum.rounded = cells[at];
    sum.lost = cells[at + 1];
    sum.count = Math.trunc(cells[at + 2]);
  },
};

const COUNT_PACKER: Packer<Count> = {
  width: 1,
  pack(state, cells, at) {
    cells[at] = state.count;
  },
  unpack(state, cells, at) {
    state.count = Math.trunc(cells[at]);
  },
};
