/**
 * What an async step reads: an async iterable, such as a Node stream or a web `ReadableStream`, or
 * a plain iterable.
 *
 * @public
 */
export type AsyncSource<A> = AsyncIterable<A> | Iterable<A>;

/**
 * A lazy step over an async source.
 *
 * @public
 */
export type AsyncOperator<A, B> = (source: AsyncSource<A>) => AsyncIterable<B>;
