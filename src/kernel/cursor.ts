import { closeEach, rethrow } from '../support/closing.js';

export const DONE: IteratorReturnResult<undefined> = /* @__PURE__ */ Object.freeze({
  done: true,
  value: undefined,
});

/**
 * An iterator that can be closed at any time: `return()` reaches it once, and only while it is
 * open.
 */
export class Cursor<A> {
  private open: Iterator<A> | undefined;

  constructor(source: Iterable<A>) {
    this.open = source[Symbol.iterator]();
  }

  next(): IteratorResult<A, undefined> {
    const iterator = this.open;
    if (!iterator) return DONE;
    // An iterator that ends or throws has closed itself.
    this.open = undefined;
    const step = iterator.next();
    if (step.done) return DONE;
    this.open = iterator;
    return step;
  }

  close(): void {
    const iterator = this.open;
    this.open = undefined;
    iterator?.return?.();
  }
}

/**
 * An iterator that gets its values from `advance`. However it ends, it closes the cursors that are
 * then in the list, the latest first.
 */
export function closing<A>(
  cursors: { close(): void }[],
  advance: () => IteratorResult<A, undefined>,
): Iterator<A, undefined> {
  let ended = false;
  const end = (): typeof DONE => {
    ended = true;
    closeEach(cursors.splice(0).reverse(), cursor => cursor.close());
    return DONE;
  };
  return {
    next: () => {
      if (ended) return DONE;
      try {
        const step = advance();
        return step.done ? end() : step;
      } catch (error) {
        return rethrow(error, end);
      }
    },
    return: end,
  };
}
