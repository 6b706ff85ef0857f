import type { Fold } from '../../kernel/fold.js';
import { mergeUnlessDone } from '../../kernel/mergeable.js';
import { forEachEntry, obtain, store, valuesOf, type Table } from '../../keys/table.js';
import { closeEach } from '../../support/closing.js';
import type { Step } from '../../types/steps.js';

/**
 * A fold that keeps a state of another for each key. `finish` gets the table of those, and must finish each with
 * `resultOf`: on a server, the table may hold only where a state is packed.
 */
export function byKey<R>(
  keyOf: Step<unknown, unknown>,
  downstream: Fold,
  finish: (groups: Table<unknown>, resultOf: Step<unknown, unknown>) => R,
  createTable: () => Table<unknown>,
  stateOf: typeof obtain = obtain,
): Fold<unknown, R, Table<unknown>> {
  const { create, add, merge, isDone, release } = downstream;
  const finishAll = (groups: Table<unknown>, resultOf = downstream.finish): R =>
    finish(groups, resultOf);
  return {
    create: createTable,
    add: (groups, value) => {
      const state = stateOf(groups, keyOf(value), create);
      if (isDone === undefined || !isDone(state)) add(state, value);
      return false;
    },
    finish: finishAll,
    merge:
      typeof merge !== 'function'
        ? merge
        : (left, right) => {
            forEachEntry(right, (theirs, key) => {
              const ours = stateOf(left, key, create);
              const merged = mergeUnlessDone(downstream, ours, theirs);
              if (merged !== ours) store(left, key, merged);
            });
            return left;
          },
    isDone: undefined,
    release: release && (groups => closeEach(valuesOf(groups), release)),
    wants: Infinity,
    ir: { kind: 'byKey', keyOf, stateOf, downstream, finish: finishAll },
  };
}
