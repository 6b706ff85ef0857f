import { collectorOf } from '../src/builders/folds/collector.js';
import { routed } from '../src/builders/folds/routed.js';
import { selectorOf } from '../src/builders/functions/selectors.js';
import type { Having } from '../src/predicates/selection.js';
import { fail, isPropertyKey, show } from '../src/support/checks.js';
import type { IsOneName } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { foldsByName } from './internal/byName.js';

/** The name of the case for a tag. */
type CaseOf<V> = V extends PropertyKey ? V : V extends boolean ? `${V}` : never;

/** Those of the tags `V` that the name of a case stands for. A member of an enum goes by its value. */
type TagsOf<V, Name> = V extends string | number | boolean
  ? `${V}` extends `${Name & (string | number)}`
    ? V
    : Extract<Name extends `${infer N extends number}` ? N | Name : Name, V>
  : V & Name;

/** What the case for some tags is given. */
type Tagged<A, K extends keyof A, Tags> = IsOneName<K> extends true ? Having<A, K, Tags> : A;

/**
 * Runs a collector for each member of a tagged union, and gives a record of their results.
 *
 * @remarks
 * Each case gets its own member, narrowed, and has a result even if it got no element. A missing case
 * does not compile, and a tag with no case is a `TypeError`. It makes one look-up for each element, and
 * stops the source once all cases are done.
 *
 * @param tag - The name of the property that tells the members of the union apart.
 * @param cases - A collector for each value of the tag.
 *
 * @example
 * ```ts
 * type Event = { kind: 'click' } | { kind: 'purchase'; amount: number };
 * const events: Event[] = [{ kind: 'click' }, { kind: 'purchase', amount: 7 }, { kind: 'click' }];
 * pipe(events, switchingOn('kind', { click: counting(), purchase: summing('amount') }));
 * // => { click: 2, purchase: 7 }
 * ```
 *
 * @stops @merges @public
 */
export function switchingOn<A, K extends keyof A, Results extends Record<CaseOf<A[K]>, unknown>>(
  tag: K,
  cases: {
    readonly [Name in keyof Results]: Collector<
      NoInfer<Tagged<A, K, TagsOf<A[K], Name>>>,
      Results[Name]
    >;
  },
): Collector<A, Results>;
export function switchingOn(tag: PropertyKey, cases: object): Collector<unknown, unknown> {
  const name = 'switchingOn';
  if (!isPropertyKey(tag)) fail(name, 'a property name', tag);
  if (show(cases) !== '[object Object]') fail(name, 'a record of collectors', cases);
  const { names, folds, combine } = foldsByName(name, cases);
  const positions = new Map<unknown, number>(names.map((each, i) => [each, i]));
  const positionOf = (value: unknown): number =>
    positions.get(
      typeof value === 'number' || typeof value === 'boolean' ? String(value) : value,
    ) ?? fail(name, `a ${String(tag)} that has a case (${names.map(String).join(', ')})`, value);
  return collectorOf(name, routed({ select: selectorOf(name, tag), positionOf }, folds, combine));
}
