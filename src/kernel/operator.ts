import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { requireFunction } from '../support/checks.js';
import type { Add, Fold } from './fold.js';
import { pull } from './pull.js';
import { guarded } from './source.js';
import { STAGE, type Stage } from './stage.js';
import type { Operator, Step } from './types.js';
import type { View } from './view.js';

/** The operator of a stage. */
export function operatorOf<A, B>(
  name: string,
  stage: Stage<A, B>,
  iterate: (this: View) => Iterator<unknown> = pull,
): Operator<A, B> {
  const operator = (source: Iterable<A>): Iterable<B> =>
    ({ source: guarded(name, source), [STAGE]: stage, [Symbol.iterator]: iterate }) as View<B>;
  operator[STAGE] = stage;
  return operator;
}

/** `filter`, under the name of the function that is built on it. */
export function keeping<A>(name: string, keep: Predicate<A>): Operator<A, A> {
  requireFunction(name, keep);
  return operatorOf(name, { keep });
}

/** `map`, under the name of the function that is built on it. */
export function converting<A, B>(name: string, convert: Step<A, B>): Operator<A, B> {
  requireFunction(name, convert);
  return operatorOf(name, { convert });
}

/** The state of a stage, around that of the fold after it. */
export interface Frame<S> {
  own: S;
  readonly next: unknown;
}

/** An operator that remembers something between elements, in `frame.own`, and so cannot merge. */
export function stateful<A, B, S>(
  name: string,
  create: () => S,
  step: (add: Add<B>) => Add<A, Frame<S>>,
  isDone?: (own: S) => boolean,
): Operator<A, B> {
  const wrap = (next: Fold<B, unknown>): Fold<A, unknown, Frame<S>> => ({
    create: () => ({ own: create(), next: next.create() }),
    add: step(next.add),
    finish: frame => next.finish(frame.next),
    merge: name,
    isDone: frame => isDone?.(frame.own) || next.isDone?.(frame.next),
    release: frame => next.release?.(frame.next),
  });
  return operatorOf(name, { wrap } as Stage<A, B>);
}
