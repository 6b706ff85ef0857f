import { requireNoString } from '../../builders/stages/flatten.js';
import { ended } from '../../kernel/end.js';
import type { AsyncOperator, AsyncSource } from '../types.js';
import type { AsyncCursor } from './asyncCursor.js';
import { asyncLazy, asyncViewIn, tellOfError } from './asyncLazy.js';
import { opener } from './open.js';
import { asAsyncOperator, asyncOperator, type Advance, type Run } from './run.js';

/** An inner iterable that is being read. */
export interface Inner<B> {
  readonly source: AsyncSource<B>;
  readonly cursor: AsyncCursor<B>;
}

/** What a way to flatten has to work with, in one run. */
export interface Flattening<A, B> {
  readonly outer: AsyncCursor<A>;
  readonly run: Run<B>;
  readonly openInner: (value: A) => Promise<Inner<B>>;
  /** Says which inner iterable the consumer is being given, so that an error can say where it was. */
  readonly setCurrent: (inner: Inner<B> | undefined) => void;
}

export type Strategy = <A, B>(flattening: Flattening<A, B>) => Advance<B>;

/** `flatMapAsync`, under the name of the function that is built on it. */
export function flattening<A, B>(
  name: string,
  f: (value: A) => AsyncSource<B> | PromiseLike<AsyncSource<B>>,
  strategy: Strategy = inTurn,
): AsyncOperator<A, B> {
  return asAsyncOperator(input => {
    /** In the latest run. */
    let current: Inner<B> | undefined;
    const results = asyncOperator<A, B>(name, (outer, run) => {
      const start = async (value: A): Promise<Inner<B>> => {
        const source = await f(value);
        requireNoString(name, source);
        const cursor = run.open(opener(name, source)(), true);
        // It came too late, but may hold something open.
        if (run.isClosed) await cursor.close();
        return { source, cursor };
      };
      const openInner = (value: A): Promise<Inner<B>> => {
        const inner = start(value);
        run.waitFor(inner);
        return inner;
      };
      return strategy({ outer, run, openInner, setCurrent: inner => (current = inner) });
    })(input);
    return asyncLazy({
      ...asyncViewIn(results)!,
      onError: error => tellOfError(current?.source, error),
    });
  });
}

/** Reads one inner iterable at a time, and nothing ahead. */
export function inTurn<A, B>({ outer, run, openInner, setCurrent }: Flattening<A, B>): Advance<B> {
  let inner: Inner<B> | undefined;
  return async () => {
    for (;;) {
      const step = inner ? await inner.cursor.next() : ended();
      if (!step.done) return step;
      if (inner) run.drop(inner.cursor);
      setCurrent(undefined);
      const element = await outer.next();
      if (element.done || run.isClosed) return ended();
      setCurrent((inner = await openInner(element.value)));
    }
  };
}
