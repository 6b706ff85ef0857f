import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { shownKey } from '../src/keys/identity.js';
import { isMissing } from '../src/keys/kinds.js';
import { heldKey, holdKey } from '../src/keys/snapshot.js';
import { emptyTable, forEachEntry, lookUp, store, type Table } from '../src/keys/table.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost, requireNoArguments } from '../src/support/checks.js';
import { none, some, unwrapped } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { Present, RequiredNameOf } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { countedKeyOf } from './internal/countedKey.js';

/**
 * The commonest of the elements, or of a value selected from each, if there are any.
 *
 * @remarks
 * It skips missing values, and compares the rest by the equality rule. If several are as common, the first that
 * was met wins. It holds a count for each distinct value.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @example
 * ```ts
 * pipe(['b', 'a', null, null, null, 'a', 'b'], mode()); // => some('b')
 * pipe([{ size: 'S' }, { size: 'M' }, { size: 'M' }], mode('size')); // => some('M')
 * ```
 *
 * @merges @public
 */
export function mode<A, K extends RequiredNameOf<A, unknown>>(
  selector: K,
): NonEmptyCollector<A, NoInfer<Present<A[K & keyof A]>>, NoInfer<A[K & keyof A]>>;
export function mode<A, V, E extends A = A>(
  selector: (value: A) => V,
): NonEmptyCollector<Input<A, E>, NoInfer<Present<V>>, NoInfer<V>>;
export function mode<A>(): NonEmptyCollector<A, NoInfer<Present<A>>, NoInfer<A>>;
export function mode(selector?: unknown): Collector<unknown, Option<unknown>> {
  // In `pipe(xs, mode)`, the source arrives here.
  if (typeof selector === 'object') requireNoArguments('mode', arguments);
  requireAtMost('mode', 1, arguments);
  return leafCollector<unknown, Option<unknown>, Tallies, unknown>('mode', {
    create: () => ({ byValue: emptyTable('mode'), distinct: 0, best: undefined }),
    select: countedKeyOf('mode', selector),
    reads: 'selected',
    add: (tallies, selected) => {
      const value = unwrapped(selected);
      if (!isMissing(value)) count(tallies, value, 1);
      return false;
    },
    finish: ({ best }) => (best ? some(shownKey(heldKey(best.held))) : none),
    canGoOn: true,
    merge: (left, right) => {
      forEachEntry(right.byValue, (tally, value) => count(left, value, tally.count));
      return left;
    },
  });
}

interface Tally {
  /** The value as it was, since its selector may reuse it. */
  readonly held: unknown;
  /** Counts up in order of first encounter. */
  readonly turn: number;
  count: number;
}

interface Tallies {
  readonly byValue: Table<Tally>;
  distinct: number;
  best: Tally | undefined;
}

function count(tallies: Tallies, value: unknown, times: number): void {
  const tally =
    lookUp(tallies.byValue, value) ??
    store(tallies.byValue, value, newTally(value, tallies.distinct++));
  const { best = tally } = tallies;
  tally.count += times;
  const isAhead =
    tally.count > best.count || (tally.count === best.count && tally.turn <= best.turn);
  if (isAhead) tallies.best = tally;
}

const newTally = (value: unknown, turn: number): Tally => ({
  held: holdKey(value),
  turn,
  count: 0,
});
