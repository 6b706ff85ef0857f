import type { Fold } from '../kernel/fold.js';
import type { View } from '../kernel/view.js';
import { fail } from '../support/checks.js';
import { rethrow } from '../support/closing.js';
import { identity } from '../support/functions.js';
import { fuse } from './fuse.js';

export interface Pulled<A> extends IterableIterator<A> {
  readonly return: () => IteratorResult<A>;
}

/**
 * The iterator of every lazy value. It feeds the last stages of a view one element at a time, until
 * a value comes out of the far end.
 *
 * On both sides it keeps the protocol that ECMAScript gives its iterator helpers. So when the stages
 * stop, the input stays open until more is asked for: the last value may depend on it, as a row does
 * on its database. A generator would do the same, but the benchmark's "for…of" takes twice as long.
 */
export function pull<A>(view: View<A>): Pulled<A> {
  /** True from the start of `next` until a value has come out, which is while callbacks run. */
  let isHungry: boolean;
  let value: unknown;
  const outlet = {
    create: identity,
    add: (_, output) => {
      value = output;
      return (isHungry = false);
    },
  } as Fold;
  const { input, test, convert, fold } = fuse(view, outlet, true);
  const state = fold.create();
  let isStopped = fold.isDone?.(state);
  let iterator: Iterator<unknown> | undefined = input.open!(input, test ? undefined : fold);
  const { next: nextOfInput } = iterator;

  const close = (): void => {
    const open = iterator;
    iterator = undefined;
    open?.return?.();
  };
  const next = (): IteratorResult<A> => {
    if (isHungry) throw TypeError('next: already running');
    isHungry = true;
    value = undefined;
    try {
      while (isHungry && iterator && !isStopped) {
        // An iterator that ends or throws has closed itself.
        const open: Iterator<unknown> = iterator;
        iterator = undefined;
        const result = nextOfInput.call(open);
        if (typeof result !== 'object') fail('next', 'an object', result);
        if (result.done) break;
        const element = result.value;
        iterator = open;
        if (test === undefined || test(element)) {
          isStopped = fold.add(state, convert === undefined ? element : convert(element), element);
        }
      }
      if (isHungry) close();
      return { done: isHungry, value } as IteratorResult<A>;
    } catch (error) {
      return rethrow(error, close);
    } finally {
      isHungry = false;
    }
  };
  return {
    next,
    return: () => {
      isStopped ||= !isHungry;
      return next();
    },
    // It gives `this`. A new function here would take V8 long to name after its key.
    [Symbol.iterator]: {}.valueOf as () => Pulled<A>,
  };
}
