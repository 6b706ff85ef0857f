import type { Ord } from 'fp-ts/lib/Ord.js';
import { selectorOf } from '../builders/functions/selectors.js';
import { isContainer } from '../keys/kinds.js';
import { keyAsMet, snapshotOf, type Snapshots } from '../keys/snapshot.js';
import { requireAtMost } from '../support/checks.js';
import { identity } from '../support/functions.js';
import { isObject } from '../support/plainData.js';
import type { OrderOrName, UnnamedOrder } from './order.js';
import { ordOf, rankingOf } from './ranking.js';

/**
 * Orders elements by a property or another derived value, with an order of your choice, such as an
 * `Intl.Collator`.
 *
 * @remarks
 * The result is an fp-ts `Ord`. In a step, the selector runs once per element. Where it
 * gives `null` or `undefined` the key is missing.
 *
 * @param selector - Gives the value to order by.
 * @param order - How to order that value, such as an `Intl.Collator`.
 * @param name - The name of the property to order by.
 *
 * @example
 * ```ts
 * const people = [{ name: 'Östen' }, { name: 'Zara' }, { name: 'adam' }];
 * const byName = comparing((p: { name: string }) => p.name, new Intl.Collator('sv'));
 * pipe(people, sortBy(byName), map(p => p.name), toArray()); // => ['adam', 'Zara', 'Östen']
 * ```
 *
 * @public
 */
export function comparing<A, B>(
  selector: (value: A) => B | null | undefined,
  order: OrderOrName<B>,
): Ord<A>;
export function comparing<A, K extends keyof A>(
  name: K,
  order: OrderOrName<NoInfer<NonNullable<A[K]>>>,
): Ord<A>;
export function comparing<A>(given: unknown, order: UnnamedOrder<never> | PropertyKey): Ord<A> {
  requireAtMost('comparing', 2, arguments);
  const selector = selectorOf<A>('comparing', given);
  return ordOf('comparing', (name, direction) => {
    const ranking = rankingOf(name, [order as UnnamedOrder<unknown>], direction);
    const keyOf = (value: A): unknown => {
      const derived = selector(value);
      return derived === null || derived === undefined ? derived : ranking.keyOf(derived);
    };
    if (ranking.direction) return { ...ranking, keyOf };
    // A user's `compare` is given the very key that was selected, unless that has been changed.
    return {
      ...ranking,
      keyOf: value => watched(keyOf(value)),
      keep: identity,
      compare: (a, b) => ranking.compare(asSelected(a as Selected), asSelected(b as Selected)),
      isMissing: selected => ranking.isMissing((selected as Selected).key),
    };
  });
}

interface Selected {
  readonly key: unknown;
  readonly snapshot: Snapshots | undefined;
}

/** Only a container is watched for changes. To read a whole record at each comparison is too slow. */
const watched = (key: unknown): Selected => ({
  key,
  snapshot: isObject(key) && isContainer(key) ? snapshotOf(key) : undefined,
});

const asSelected = ({ key, snapshot }: Selected): unknown => (snapshot ? keyAsMet(snapshot) : key);
