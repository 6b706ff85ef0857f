import type { Option } from 'fp-ts/lib/Option.js';
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { STAGES, type Stage } from '../kernel/stage.js';
import type { Operator, Step } from '../kernel/types.js';
import type { View } from '../kernel/view.js';
import { viewOf } from '../run/iterable.js';
import { Lazy } from '../run/lazy.js';
import { requireFunction } from '../support/checks.js';
import { hasValue } from '../support/option.js';

/** The operator of a stage. */
export function operatorOf<A, B>(name: string, stage: Stage): Operator<A, B> {
  const operator = (source: Iterable<A>): Iterable<B> =>
    new Lazy({ name, input: viewOf(name, source), stage, open: stage.open });
  operator[STAGES] = stage;
  return operator;
}

/** `filter`, under the name of the function that is built on it. */
export function filterOperator<A>(name: string, test: Predicate<A>): Operator<A, A> {
  requireFunction(name, test);
  return operatorOf(name, { test } as Stage);
}

/** `map`, under the name of the function that is built on it. */
export function mapOperator<A, B>(name: string, convert: Step<A, B>): Operator<A, B> {
  requireFunction(name, convert);
  return operatorOf(name, { convert } as Stage);
}

/** The operator of several stages. */
export function stagedOperator<A, B>(name: string, ...stages: Stage[]): Operator<A, B> {
  const operator = (source: Iterable<A>): Iterable<B> =>
    new Lazy(staged(viewOf(name, source), stages, name));
  operator[STAGES] = stages;
  return operator;
}

/** The view of some stages over another view. */
export const staged = (source: View, stages: readonly Stage[], name?: string): View =>
  stages.reduce<View>(
    (input, stage, i) => ({ name: i ? undefined : name, input, stage, open: stage.open }),
    source,
  );

/** `filterMap`, under the name of the function that is built on it. */
export function filterMapOperator<A, B>(name: string, convert: Step<A, Option<B>>): Operator<A, B> {
  requireFunction(name, convert);
  return stagedOperator(
    name,
    { convert } as Stage,
    { test: option => hasValue(name, option as Option<B>) },
    { convert: option => (option as { value: B }).value },
  );
}
