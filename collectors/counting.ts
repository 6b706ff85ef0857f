import { leafCollector } from '../src/builders/folds/collector.js';
import { columnSelectorOf } from '../src/builders/functions/selectors.js';
import { isMissing } from '../src/keys/kinds.js';
import { requireAtMost, requireNoArguments } from '../src/support/checks.js';
import { emptyCount, type Count } from '../src/support/count.js';
import { unwrapped } from '../src/support/option.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { NoOptional, RequiredNameOf } from '../src/types/propertyNames.js';
import type { Collector, NoTest, Unary } from '../src/types/steps.js';

/**
 * The number of elements. With a selector, it is SQL's COUNT(column): the number of those whose value is
 * neither `null` nor `undefined`.
 *
 * @param selector - The value for an element: a property name or a function.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], counting()); // => 2
 * pipe([{ tip: 4 }, { tip: null }], counting('tip')); // => 1
 * ```
 *
 * @merges @public
 */
export function counting<A, E extends A = A, V = unknown>(
  selector:
    | (Unary<Shared<A, E>, V, NoOptional> &
        NoTest<V, 'to count the elements that pass a test, use filtering'>)
    | NoInfer<RequiredNameOf<E, unknown>>,
): Collector<Input<A, E>, number>;
export function counting<A>(none?: never): Collector<A, number>;
export function counting<A>(selector?: unknown): Collector<A, number> {
  // In `pipe(xs, counting)`, the source arrives here.
  if (typeof selector === 'object') requireNoArguments('counting', arguments);
  requireAtMost('counting', 1, arguments);
  const select = selector === undefined ? undefined : columnSelectorOf<A>('counting', selector);
  return leafCollector<A, number, Count, unknown>('counting', {
    create: emptyCount,
    select,
    reads: select ? 'selected' : 'nothing',
    add: select ? addIfPresent : addOne,
    finish: ({ count }) => count,
    canGoOn: true,
    merge: (left, right) => {
      left.count += right.count;
      return left;
    },
  });
}

function addOne(state: Count): boolean {
  state.count++;
  return false;
}

const addIfPresent = (state: Count, value: unknown): boolean =>
  !isMissing(unwrapped(value)) && addOne(state);
