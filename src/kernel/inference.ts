import type { Step } from './types.js';

/**
 * The elements that a step takes, where `A` is what its callback accepts and `E` is what the
 * pipeline supplies.
 *
 * Inference reaches both branches. So a lambda learns `A` from the pipeline, while a named
 * callback over a wider type changes `A` alone and cannot widen the elements. Outside a pipeline
 * nothing is known of `E`, and `A` stands in.
 */
export type Input<A, E> = [E] extends [never] ? A : E;

/**
 * The argument of one of several callbacks. It infers `A` alone, yet shows a lambda the pipeline's
 * `E`, even after a named callback beside it has made `A` wider.
 */
export type Shared<A, E> = [E] extends [never]
  ? A
  : [E] extends [infer Element]
    ? A & Element
    : never;

/** What remains of `A` where a guard for `B` holds. */
export type Narrow<A, B> = unknown extends A
  ? B
  : [Extract<A, B> | Extract<B, A>] extends [never]
    ? A & B
    : Extract<A, B> | Extract<B, Exclude<A, B>>;

/** Anything at all. As a constraint, it makes `[a, b]` infer as a tuple rather than an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyKey = [] | {} | null | undefined;

/** The tuple of the element types of a tuple of iterables. */
export type ElementsOf<Sources> = {
  -readonly [I in keyof Sources]: Sources[I] extends Iterable<infer A> ? A : never;
};

/**
 * A spread list of steps. Any other list of arguments fails this by its length, not by its types,
 * so that TypeScript reports a wrong step at that step rather than at the whole call.
 */
export type Spread<Steps extends unknown[], A> = number extends Steps['length']
  ? Steps & Step<A, A>[]
  : [];

/**
 * A step that has no say in the type of what comes before it, so that a mismatch is its own error.
 * That type must default to `never`, as TypeScript checks a named step before it infers the others.
 */
export type Next<A, B> = (value: NoInfer<A>) => B;
