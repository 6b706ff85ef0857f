import type { Refinement } from 'fp-ts/lib/Refinement.js';
import type { Lookalikes, Narrow } from '../types/inference.js';
import type { Condition } from '../types/steps.js';

/** A guard for `B` over elements of type `A`, where `B` need not be among them. */
export type WideGuard<A, B> = Refinement<A | NoInfer<B>, B>;

/** The guard that narrows `A` by `B`. It names `B` where it would seem to hold for all of `A`. */
export type Guard<A, B> = Refinement<
  A,
  Extract<Narrow<A, B>, A> & ([Lookalikes<A, B>] extends [never] ? unknown : B)
>;

/** What all of some predicates take, for those that take different types outside a pipeline. */
export type Accepted<Tests> = Tests extends [Condition<infer A>, ...infer Rest]
  ? A & Accepted<Rest>
  : unknown;
