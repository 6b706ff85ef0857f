import { END } from '../../kernel/end.js';
import { withAdd, type Add, type Fold } from '../../kernel/fold.js';
import type { Join } from '../../kernel/logic.js';
import type { Operator } from '../../types/steps.js';
import { expandingStages, flattenFold, mapInner } from './flatten.js';
import { flushingFold, type Flushing } from './flushing.js';
import { operatorOf } from './operator.js';
import type { Frame } from './stateful.js';

export function joinOperator<A, B, S>(name: string, join: Join<A, B, S>): Operator<A, B> {
  const logic = join as Join;
  const lazy = lazily(name, logic);
  // With a collector, the lazy logic still sees to the end of the run.
  const pushed = (next: Fold): Fold =>
    withAdd(
      flushingFold(name, lazy, flattenFold(name, next, Infinity)),
      addMatches(logic, next) as Add,
      Infinity,
      { kind: 'join', logic, next },
    );
  const pulled = (next: Fold): Fold => flushingFold(name, lazy, next);
  return operatorOf(name, ...expandingStages(name, logic.keyOf, pushed, pulled));
}

const addMatches =
  ({ find, combine }: Join, { add }: Fold): Add<unknown, Frame<unknown>> =>
  ({ own, next }, key, value) => {
    const found = find(own, key);
    if (found === undefined) return false;
    if (!Array.isArray(found)) return add(next, combine(value, found as never));
    for (let i = 0; i < found.length; i++) {
      if (add(next, combine(value, found[i] as never))) return true;
    }
    return false;
  };

const lazily = (
  name: string,
  { create, keyOf, find, combine, flush, release }: Join,
): Flushing<unknown, Iterable<unknown>, unknown> => ({
  create,
  select: keyOf,
  output: (own, key, value) => {
    const found = find(own, key);
    if (found === undefined) return [];
    if (!Array.isArray(found)) return [combine(value, found as never)];
    return mapInner(name, found, match => combine(value, match as never));
  },
  flush: own => flush?.(own) ?? END,
  release,
});
