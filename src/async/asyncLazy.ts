import { viewIn, type Named } from '../kernel/view.js';
import { lazyClass } from '../run/lazy.js';

/** What is inside the lazy value that an async step gives. */
export interface AsyncView<A> extends Named {
  readonly start: () => AsyncIterator<A>;
}

const Base = /* @__PURE__ */ lazyClass<AsyncView<unknown>, AsyncIterable<never>>(
  Symbol.asyncIterator,
  view => view.start(),
);

class AsyncLazy extends Base {
  toJSON(): never {
    throw TypeError('toJSON: add collectAsync(toArray()) to read this async iterable');
  }
}

export const asyncLazy = <A>(view: AsyncView<A>): AsyncIterable<A> => new AsyncLazy(view);

export const asyncViewIn = <A>(source: AsyncIterable<A>): AsyncView<A> | undefined =>
  viewIn(source) as AsyncView<A> | undefined;
