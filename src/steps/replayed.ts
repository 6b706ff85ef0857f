import type { Fold } from '../kernel/fold.js';
import { wantedBy } from '../kernel/wanted.js';
import { ignore } from '../support/functions.js';
import { leafFold, type Leaf } from './collector.js';
import type { Flushing } from './flushing.js';
import type { Parted } from './parted.js';

/** The arguments of one `add`: an element, or a key and its element. */
export type Call = [selected: unknown, value?: unknown];

export interface Kept {
  readonly own: unknown;
  readonly calls: Call[];
}

/** What a part of a replayed step is. The checks of `collectParallel` read its last two fields. */
export interface KeepingLeaf extends Leaf<unknown, Call[], Kept, unknown> {
  /** What the calls will be made on. */
  readonly replayedOn: Fold;
  readonly comparesKeys: boolean;
}

/**
 * The steps that give the same if each part of their input has been through them before. They are
 * known by name, as a mark on `take` would add to every bundle that has it.
 */
const IDEMPOTENT = ['take', 'distinct', 'distinctBy', 'sort', 'sortBy'];

/**
 * Takes such a step apart. A part keeps the calls that the step lets through, and they are replayed on
 * the whole. So the steps after it run only there, in order, and need not merge.
 */
export function replayed(whole: Fold, name: string): Parted | undefined {
  const { wiring } = whole;
  let leaf: KeepingLeaf;
  if (wiring?.[0] === 'stateful' && IDEMPOTENT.includes(name)) {
    leaf = keeping(
      whole,
      name,
      wiring[1] as Flushing<unknown, Call[], unknown>,
      wantedBy(wiring[2]),
    );
  } else if (name === 'merging') {
    leaf = keeping(whole, name, { create: ignore }, Infinity);
  } else {
    return undefined;
  }
  const join = (state: unknown, calls: unknown): unknown => {
    (calls as Call[]).some(([selected, value]) => whole.add(state, selected, value));
    return state;
  };
  return { whole, part: leafFold(name, leaf) as Fold, join };
}

function keeping(
  replayedOn: Fold,
  name: string,
  { create, select, admit, isDone, flush }: Flushing<unknown, Call[], unknown>,
  wanted: number,
): KeepingLeaf {
  const hasEnough = ({ own, calls }: Kept): boolean => calls.length >= wanted || !!isDone?.(own);
  return {
    create: () => ({ own: create(), calls: [] }),
    add: (kept, selected, value) => {
      const call: Call = select ? [selected, value] : [selected];
      // A sort lets nothing through until its end. It holds the calls as if they were the elements.
      if (admit?.(kept.own, selected, call) ?? true) kept.calls.push(call);
      return hasEnough(kept);
    },
    finish: ({ own, calls }) => (flush ? (flush(own) as Call[]) : calls),
    isDone: hasEnough,
    replayedOn,
    comparesKeys: name.startsWith('distinct'),
  };
}
