/**
 * A lazy step: it turns one iterable into another, and reads nothing until its result is read.
 *
 * @public
 */
export type Operator<A, B> = (source: Iterable<A>) => Iterable<B>;

/**
 * The step that ends a pipeline: it reads an iterable and gives a result.
 *
 * @public
 */
export type Collector<A, R> = (source: Iterable<A>) => R;

/** Any function of one argument. */
export type Step<A, B> = (value: A) => B;

/** A predicate that may also give `null` or `undefined`, as an optional flag does. Both mean false. */
export type Condition<A> = (value: A) => boolean | null | undefined;

/** A key and its value, as a Map yields them. */
export type Pair<K, V> = readonly [K, V];
