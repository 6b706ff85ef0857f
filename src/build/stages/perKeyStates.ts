import type { Fold, Scope } from '../../kernel/fold.js';
import { emptyGroups, obtain, valuesOf, type Table } from '../../keys/table.js';
import { closeEach } from '../../support/closing.js';

/** One run of `perKey`: the state of its steps for each key. */
export interface Partitions {
  readonly states: Table<unknown>;
  readonly create: () => unknown;
}

/** `next` is the state that the steps end in. A `perKey` within another gets the `outer` scope. */
export function emptyPartitions(steps: Fold, next: unknown, outer: Scope | undefined): Partitions {
  const scope: Scope = { backEnd: outer?.backEnd, shared: outer?.shared ?? new Map(), next };
  return { states: emptyGroups(), create: () => steps.create(scope) };
}

export const stateOf = ({ states, create }: Partitions, key: unknown): unknown =>
  obtain(states, key, create);

/** The function that releases each key's state of some steps, if they have something to release. */
export const partitionsReleaser = ({ release }: Fold): ((own: Partitions) => void) | undefined =>
  release && (({ states }) => closeEach(valuesOf(states), release));

/** A `create` whose state all the keys of a `perKey` share, so that what it holds is read once. */
export const sharedByKeys =
  <S extends object>(create: (scope?: Scope) => S) =>
  (scope?: Scope): S => {
    if (scope?.shared === undefined) return create(scope);
    if (!scope.shared.has(create)) scope.shared.set(create, create(scope));
    return scope.shared.get(create) as S;
  };
