import type { Option } from 'fp-ts/lib/Option.js';
import { DIRECT, type Direct } from '../../kernel/direct.js';
import { viewOf } from '../../kernel/iterable.js';
import { Lazy } from '../../kernel/lazy.js';
import { filterStage, mapStage, STAGES, type Stage } from '../../kernel/stage.js';
import { staged } from '../../kernel/view.js';
import { requireCallback, requireFunction } from '../../support/checks.js';
import { hasValue } from '../../support/option.js';
import type { Condition, Operator, Step } from '../../types/steps.js';
import { testOf } from '../functions/verdicts.js';

/** The operator of some stages. */
export function operatorOf<A, B>(name: string, ...stages: Stage[]): Operator<A, B> {
  const operator = (source: Iterable<A>): Iterable<B> =>
    new Lazy(staged(viewOf(name, source), stages, name));
  operator[STAGES] = stages;
  operator[DIRECT] = { name, stages, fold: undefined, Lazy } satisfies Direct;
  return operator;
}

/** `filter`, under the name of the function that is built on it. */
export function filterOperator<A>(name: string, test: Condition<A>): Operator<A, A> {
  return operatorOf(name, filterStage(testOf(name, test)));
}

/** `map`, under the name of the function that is built on it. */
export function mapOperator<A, B>(name: string, convert: Step<A, B>): Operator<A, B> {
  requireCallback(name, convert);
  return operatorOf(name, mapStage(convert));
}

/** `filterMap`, under the name of the function that is built on it. */
export function filterMapOperator<A, B>(name: string, convert: Step<A, Option<B>>): Operator<A, B> {
  requireFunction(name, convert);
  return operatorOf(
    name,
    mapStage(convert),
    filterStage((option: Option<B>) => hasValue(name, option)),
    mapStage((option: { value: B }) => option.value),
  );
}
