import { lazyClass } from '../../kernel/lazy.js';
import type { Stage } from '../../kernel/stage.js';
import { viewIn, type Named } from '../../kernel/view.js';
import { disposalKey } from '../../support/disposal.js';
import type { AsyncSource } from '../types.js';

/** What is inside the lazy value that an async step gives. */
export interface AsyncView<A> extends Named {
  readonly start: () => AsyncIterator<A>;
  /** The same elements as stages over another source, which a collector runs with no promise each. */
  readonly staged?: { readonly source: AsyncIterable<unknown>; readonly stages: readonly Stage[] };
}

/** Lets `await using` close an iterator. */
const disposable = <A>(iterator: AsyncIterator<A>): AsyncIterator<A> =>
  Object.defineProperty(iterator, disposalKey('asyncDispose'), {
    value: async () => void (await iterator.return?.()),
  });

const AsyncLazy = /* @__PURE__ */ lazyClass<AsyncView<unknown>, AsyncIterable<never>>(
  Symbol.asyncIterator,
  view => disposable(view.start()),
  'collectAsync(toArray()) to read this async iterable',
);

export const asyncLazy = <A>(view: AsyncView<A>): AsyncIterable<A> => new AsyncLazy(view);

export const asyncViewIn = <A>(source: AsyncIterable<A>): AsyncView<A> | undefined =>
  viewIn(source) as AsyncView<A> | undefined;

/** Tells each view that a source is made of about the error that ends its run. */
export function tellOfError(source: AsyncSource<unknown> | undefined, error: unknown): void {
  for (let view: Named | undefined = source && viewIn(source); view; view = view.input) {
    view.onError?.(error);
  }
}
