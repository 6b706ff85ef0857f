import { viewOf } from '../../kernel/iterable.js';
import { fail, requireObject } from '../../support/checks.js';
import type { AsyncSource } from '../types.js';
import { asyncViewIn } from './asyncLazy.js';
import { isWebStream, streamOpener } from './streams.js';
import { holdElements } from './waiting.js';

/** An iterator of either kind. */
export type AnyIterator<A> = AsyncIterator<A> | Iterator<A>;

/** A web stream counts even with no async iterator, as in Safari: it is read by its reader. */
export const isAsync = <A>(source: AsyncSource<A>): source is AsyncIterable<A> =>
  typeof (source as Partial<AsyncIterable<A>> | null)?.[Symbol.asyncIterator] === 'function' ||
  isWebStream(source);

export function requireSource(name: string, source: AsyncSource<unknown>): void {
  if (!isAsync(source) && typeof source?.[Symbol.iterator] !== 'function') {
    fail(name, 'an iterable or an async iterable', source);
  }
}

/**
 * Checks a source, and gives the function that opens it. A second traversal of a stream or of a
 * one-shot iterator throws, rather than finding it empty.
 */
export function opener<A>(name: string, source: AsyncSource<A>): () => AnyIterator<A> {
  if (!isAsync(source)) {
    requireSource(name, source);
    return holdElements(viewOf(name, source));
  }
  const view = asyncViewIn(source);
  if (view) return view.start;
  const openStream = streamOpener(source);
  let last: unknown;
  const claim = <T>(token: T): T => {
    if (token === last) {
      fail(
        name,
        'a new source, as an async iterator or a stream is read once (cache() and defer() are for sync sources)',
        source,
      );
    }
    return (last = token);
  };
  return () => {
    if (!openStream) return claim(requireObject(name, source[Symbol.asyncIterator]()));
    claim(source);
    return openStream();
  };
}
