import { viewIn, type Named } from '../kernel/view.js';
import { lazyClass } from '../run/lazy.js';

/** What is inside the lazy value that an async step gives. */
export interface AsyncView<A> extends Named {
  readonly start: () => AsyncIterator<A>;
}

const AsyncLazy = /* @__PURE__ */ lazyClass<AsyncView<unknown>, AsyncIterable<never>>(
  Symbol.asyncIterator,
  view => view.start(),
  'collectAsync(toArray()), and await it',
);

export const asyncLazy = <A>(view: AsyncView<A>): AsyncIterable<A> => new AsyncLazy(view);

export const asyncViewIn = <A>(source: AsyncIterable<A>): AsyncView<A> | undefined =>
  viewIn(source) as AsyncView<A> | undefined;
