import { numberOfOutline, summaryOf, type Summaries, type Summary } from './largeRecords.js';
import type { KnownLarge } from './path.js';

/** Gives each label of an index's keys a number, unless it is an integer. */
export type Numbers = Map<unknown, number>;

/** For what has no number, and may not be given one. */
export const UNKNOWN = -1;

export function numberIn(numbers: Numbers, label: unknown, mayNumber: boolean): number {
  let number = numbers.get(label);
  if (number === undefined && mayNumber) numbers.set(label, (number = numbers.size));
  return number ?? UNKNOWN;
}

/** The summaries of the large records that have been met. */
interface Memo {
  readonly entered: WeakMap<object, Summary>;
  /** Those that were only looked up. One that is `UNKNOWN` may be known after the next entry. */
  lookedUp: WeakMap<object, Summary> | undefined;
  /** Both of these. */
  readonly seen: Summaries;
}

/** They are kept beside the numbers, which must stay plain data. A clone works them out again. */
const MEMOS = /* @__PURE__ */ new WeakMap<Numbers, Memo>();

function newMemo(numbers: Numbers): Memo {
  const memo: Memo = {
    entered: new WeakMap(),
    lookedUp: undefined,
    seen: {
      get: record => memo.entered.get(record) ?? memo.lookedUp?.get(record),
      set: (record, summary) => (memo.lookedUp ??= new WeakMap()).set(record, summary),
    },
  };
  MEMOS.set(numbers, memo);
  return memo;
}

export const largeRecordsIn = (numbers: Numbers): KnownLarge | undefined =>
  MEMOS.get(numbers)?.seen;

export function summaryIn(numbers: Numbers, record: object, mayNumber: boolean): Summary {
  const memo = MEMOS.get(numbers) ?? newMemo(numbers);
  if (mayNumber) memo.lookedUp = undefined;
  return summaryOf(record, mayNumber ? memo.entered : memo.seen, outline =>
    numberOfOutline(outline, label => numberIn(numbers, label, mayNumber)),
  );
}
