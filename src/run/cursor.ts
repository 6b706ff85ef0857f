import type { Fold } from '../kernel/fold.js';
import type { View } from '../kernel/view.js';
import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import { isIndexed } from './iterable.js';
import { pull } from './pull.js';

/** What a cursor gives when it has no more elements. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for('millrace:end');

export type End = typeof END;

/**
 * One traversal, as the library's own sources write and read it. It gets its elements from
 * `advance`, and however it ends, it calls `release` once. A user meets it only through `pull`.
 */
export class Cursor<A = unknown> implements Iterator<A, undefined> {
  private isOpen = true;

  constructor(
    private readonly advance: () => A | End,
    private readonly release: () => void = ignore,
  ) {}

  read(): A | End {
    if (!this.isOpen) return END;
    try {
      const value = this.advance();
      if (value === END) this.close();
      return value;
    } catch (error) {
      return rethrow(error, () => this.close());
    }
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.release();
  }

  next(): IteratorResult<A, undefined> {
    return resultOf(this.read());
  }

  return(): IteratorResult<A, undefined> {
    this.close();
    return ended();
  }
}

export function resultOf<A>(value: A | End): IteratorResult<A, undefined> {
  const done = value === END;
  // One literal for both cases, so that V8 can spare the allocation.
  return { done, value: done ? undefined : value } as IteratorResult<A, undefined>;
}

export const ended = (): IteratorResult<never, undefined> => resultOf<never>(END);

/** Starts a traversal of any view. */
export function open<A>(view: View<A>, consumer?: Fold): Cursor<A> {
  const { iterable } = view;
  if (isIndexed(iterable)) {
    let index = 0;
    return new Cursor(() => (index < iterable.length ? iterable[index++] : END));
  }
  // Where the library opens a view of its own, it makes a cursor.
  if (view.open && iterable === undefined) return view.open(view, consumer) as Cursor<A>;
  const { next, return: close } = pull(view);
  return new Cursor(() => {
    const { done, value } = next();
    return done ? END : value;
  }, close);
}
