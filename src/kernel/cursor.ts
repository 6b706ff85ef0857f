import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';
import { END, ended, resultOf, type End } from './end.js';
import type { Fold } from './fold.js';
import { isIndexed, requireAttached } from './iterable.js';
import { pull } from './pull.js';
import type { View } from './view.js';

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

/** Starts a traversal of any view. */
export function open<A>(view: View<A>, consumer?: Fold): Cursor<A> {
  const { iterable } = view;
  if (isIndexed(iterable)) {
    let index = 0;
    return new Cursor(() => {
      if (index < iterable.length) return iterable[index++];
      requireAttached(iterable);
      return END;
    });
  }
  // Where the library opens a view of its own, it makes a cursor.
  if (view.open && iterable === undefined) return view.open(view, consumer) as Cursor<A>;
  const { next, return: close } = pull(view);
  return new Cursor(() => {
    const { done, value } = next();
    return done ? END : value;
  }, close);
}
