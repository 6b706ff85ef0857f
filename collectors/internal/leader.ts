import type { Option } from 'fp-ts/lib/Option.js';
import { scope } from '../../src/kernel/push.js';
import type { Direction } from '../../src/keys/sortOrder.js';
import type { UnnamedOrder } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { identity } from '../../src/support/functions.js';
import { none, some } from '../../src/support/option.js';
import type { Collector } from '../../src/types/steps.js';
import { withArrayPath } from './arrayPath.js';
import { LeaderWindow, type Leader } from './leaderWindow.js';
import { skippingCollector } from './skipping.js';

/** The element that would come first in a stable sort, of those that have a key, as `shown` gives it. */
export function leader<A>(
  name: string,
  orders: readonly (UnnamedOrder<A> | PropertyKey)[],
  direction: Direction,
  shown: (value: A) => unknown = identity,
): Collector<A, Option<A>> {
  const ranking = rankingOf(name, orders, direction);
  const { keyOf, keep, compare, isMissing } = ranking;
  const isByKeyAlone = ranking.direction !== undefined && !ranking.parts;
  const sign = ranking.direction ?? 1;
  const add = (best: Leader<A>, key: unknown, value: A): boolean => {
    if (isBeaten(best, key) || (best.hasOne && compare(key, best.key) >= 0)) return false;
    if (isMissing(key)) return false;
    best.hasOne = true;
    best.key = keep(key);
    best.value = value;
    best.bar = isByKeyAlone && typeof key === 'number' ? sign * key : NaN;
    return false;
  };
  const create = (): Leader<A> => ({
    hasOne: false,
    key: undefined,
    value: undefined,
    sign,
    bar: NaN,
  });
  const collector = skippingCollector<A, Option<A>, Leader<A>>(name, {
    create,
    select: keyOf,
    loop: { skips: isBeaten, copy: copyLeader },
    canGoOn: true,
    sliding: { window: () => new LeaderWindow(ranking, create()) },
    add,
    finish: ({ hasOne, value }) => (hasOne ? some(shown(value as A) as A) : none),
    merge: (left, right) => {
      if (right.hasOne) add(left, right.key, right.value as A);
      return left;
    },
  });
  if (scope?.backEnd) return collector;
  // Without the generator, an element that is beaten here costs no call but the selector's. The benchmark's "maxBy" shows it.
  return withArrayPath(collector, array => {
    const best = create();
    for (let i = 0; i < array.length; i++) {
      const value = array[i];
      const key = keyOf(value);
      if (!isBeaten(best, key)) add(best, key, value);
    }
    return best;
  });
}

const isBeaten = (best: Leader<unknown>, key: unknown): boolean =>
  typeof key === 'number' && best.sign * key >= best.bar;

function copyLeader<A>(to: Leader<A>, from: Leader<A>): Leader<A> {
  to.hasOne = from.hasOne;
  to.key = from.key;
  to.value = from.value;
  to.bar = from.bar;
  return to;
}
