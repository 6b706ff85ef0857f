import { fail, requireIterable } from '../support/checks.js';
import { STAGE } from './stage.js';
import type { View } from './view.js';

/** Whether a loop can index the source, which is several times as fast as its iterator. */
export const isIndexed = <A>(source: Iterable<A>): source is Iterable<A> & ArrayLike<A> =>
  Array.isArray(source) || ArrayBuffer.isView(source);

/**
 * Checks a source, and makes sure that a second traversal of a one-shot iterator throws rather
 * than finding it empty.
 */
export function guarded<A>(name: string, source: Iterable<A>): Iterable<A> {
  requireIterable(name, source);
  if ((source as Partial<View>)[STAGE] || isIndexed(source)) return source;
  let last: Iterator<A> | undefined;
  return {
    [Symbol.iterator]: (): Iterator<A> => {
      const iterator = source[Symbol.iterator]();
      if (iterator === last) fail(name, 'cache() or defer() to read this twice', source);
      return (last = iterator);
    },
  };
}

/** Checks an iterable that is about to be flattened. A string there is nearly always a slip. */
export function requireInner(name: string, inner: unknown): void {
  if (typeof inner === 'string') {
    fail(name, 'an inner iterable (spread a string to mean its characters)', inner);
  }
  requireIterable(name, inner);
}
