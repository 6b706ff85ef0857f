import { fail, requireIterable } from '../support/checks.js';
import { newView, viewIn, type View } from './view.js';

/** An array or a typed array. */
export type Indexed<A> = Iterable<A> & ArrayLike<A>;

/**
 * Whether a loop can index the source, which is several times as fast as its iterator. That must be the
 * built-in one. A typed array that seems empty may be detached, which only its iterator tells.
 */
export const isIndexed = <A>(source: Iterable<A> | undefined): source is Indexed<A> =>
  Array.isArray(source)
    ? source[Symbol.iterator] === Array.prototype.values
    : ArrayBuffer.isView(source) && isPlainTypedArray(source as unknown as Int8Array);

const isPlainTypedArray = (source: Int8Array): boolean =>
  source[Symbol.iterator] === Int8Array.prototype.values && source.length > 0;

/** Throws as `for…of` does, if a typed array has been detached while it was indexed. */
export function requireAttached(source: Indexed<unknown>): void {
  if (source.length === 0) source[Symbol.iterator]();
}

/** Checks a source, and gives its view. */
export function viewOf<A>(name: string, iterable: Iterable<A>): View<A> {
  requireIterable(name, iterable);
  return (Array.isArray(iterable) ? undefined : viewIn(iterable)) ?? viewOfIterable(name, iterable);
}

/** A second traversal of the view of a one-shot iterator throws, rather than finding it empty. */
function viewOfIterable<A>(name: string, iterable: Iterable<A>): View<A> {
  let last: Iterator<A> | undefined;
  const open = (): Iterator<A> => {
    const iterator = iterable[Symbol.iterator]();
    if (iterator === last) fail(name, 'cache() or defer() to read this twice', iterable);
    return (last = iterator);
  };
  return newView(undefined, open, undefined, undefined, iterable);
}
