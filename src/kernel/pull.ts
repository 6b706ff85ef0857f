import { rethrow } from '../support/closing.js';
import { identity } from '../support/functions.js';
import type { Fold } from './fold.js';
import { fuse, type View } from './view.js';

/**
 * The iterator of a view whose stage does not burst. It feeds the stages one element at a time,
 * until a value comes out of the far end. It is no generator, since one cannot be closed before
 * its first `next()`.
 */
export function pull(this: View): Iterator<unknown> {
  let done: boolean;
  let value: unknown;
  const outlet = {
    create: identity,
    add: (_, output) => ((value = output), (done = false)),
  } as Fold<unknown, unknown>;
  const { source, keep, convert, fold } = fuse(this, outlet, true);
  const state = fold.create();
  let open: Iterator<unknown> | undefined = source[Symbol.iterator]();

  const close = (): IteratorResult<unknown> => {
    const iterator = open;
    open = undefined;
    iterator?.return?.();
    return { done: true, value: undefined };
  };
  if (fold.isDone?.(state)) close();

  return {
    next: (): IteratorResult<unknown> => {
      done = true;
      value = undefined;
      try {
        while (done && open) {
          // An iterator that ends or throws has closed itself.
          const iterator: Iterator<unknown> = open;
          open = undefined;
          const step = iterator.next();
          if (step.done) break;
          open = iterator;
          const input = step.value;
          if ((!keep || keep(input)) && fold.add(state, convert ? convert(input) : input)) close();
        }
      } catch (error) {
        rethrow(error, close);
      }
      return { done, value } as IteratorResult<unknown>;
    },
    return: close,
  };
}
