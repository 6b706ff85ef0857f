import { viewIn, type View } from '../kernel/view.js';
import { fail, requireIterable } from '../support/checks.js';

/** An array or a typed array. */
export type Indexed<A> = Iterable<A> & ArrayLike<A> & { at(index: number): A | undefined };

/** Whether a loop can index the source, which is several times as fast as its iterator. */
export const isIndexed = <A>(source: Iterable<A> | undefined): source is Indexed<A> =>
  Array.isArray(source) || ArrayBuffer.isView(source);

/**
 * Checks a source, and gives its view. A second traversal of the view of a one-shot iterator throws,
 * rather than finding it empty.
 */
export function viewOf<A>(name: string, iterable: Iterable<A>): View<A> {
  requireIterable(name, iterable);
  let last: Iterator<A> | undefined;
  return (
    viewIn(iterable) ?? {
      iterable,
      open: () => {
        const iterator = iterable[Symbol.iterator]();
        if (iterator === last) fail(name, 'cache() or defer() to read this twice', iterable);
        return (last = iterator);
      },
    }
  );
}
