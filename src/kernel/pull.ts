import { requireObject } from '../support/checks.js';
import { rethrow } from '../support/closing.js';
import { disposalKey } from '../support/disposal.js';
import { ignore } from '../support/functions.js';
import { END, resultOf } from './end.js';
import { sink, type Fold } from './fold.js';
import { fuse, type Fused } from './fuse.js';
import { isIndexed, requireAttached } from './iterable.js';
import { scope } from './push.js';
import type { View } from './view.js';

export interface Pulled<A> extends IterableIterator<A> {
  readonly return: () => IteratorResult<A>;
}

type Method = () => IteratorResult<unknown>;

/** Its methods are closures, which hide the run and also work through a Proxy. */
const LazyIterator = /* @__PURE__ */ (() =>
  class {
    declare readonly next: Method;
    declare readonly return: Method;

    constructor(next: Method, close: Method) {
      this.next = next;
      this.return = close;
    }

    [Symbol.iterator](): this {
      return this;
    }

    [disposalKey('dispose')](): void {
      this.return();
    }
  })();

/** The last stages of a view, for a reader that feeds them one element at a time. */
export const fusePulled = (view: View, last: Fold): Fused =>
  scope === undefined ? fuse(view, last, true) : scope.backEnd!.pulled(fuse(view, last, true));

/**
 * The iterator of every lazy value. It feeds the last stages of a view one element at a time, until
 * a value comes out of the far end.
 *
 * On both sides it keeps the protocol that ECMAScript gives its iterator helpers. So when the stages
 * stop, the input stays open until more is asked for: the last value may depend on it, as a row does
 * on its database. A generator would do the same, but the benchmark's "for…of" takes twice as long.
 */
export function pull<A>(view: View<A>): Pulled<A> {
  let isRunning = false;
  let hasBegun = false;
  let output: unknown = END;
  const last = sink(ignore, (_, value) => {
    output = value;
    return false;
  });
  const { input, test, convert, fold } = fusePulled(view, last);
  const { add } = fold;
  const state = fold.create();
  let isStopped = !!fold.isDone?.(state);
  // The input is an array to index or an iterator, and neither once it has ended.
  let array = isIndexed(input.iterable) ? input.iterable : undefined;
  let position = 0;
  let iterator = array ? undefined : input.open!(input, test ? undefined : fold);
  const nextOfInput = array ? undefined : iterator!.next;

  const close = (): void => {
    const open = iterator;
    array = iterator = undefined;
    const method = open?.return;
    if (method !== undefined && method !== null) requireObject('return', method.call(open));
  };
  const next = (): IteratorResult<unknown> => {
    if (isRunning) throw TypeError('next: already running');
    isRunning = hasBegun = true;
    let result: unknown = END;
    try {
      while (!isStopped) {
        let element;
        if (array !== undefined) {
          if (position >= array.length) {
            requireAttached(array);
            break;
          }
          element = array[position++];
        } else {
          // An iterator that ends or throws has closed itself.
          const open = iterator;
          if (open === undefined) break;
          iterator = undefined;
          const step = nextOfInput!.call(open);
          if (typeof step !== 'object') requireObject('next', step);
          if (step.done) break;
          element = step.value;
          iterator = open;
        }
        // As `feed`, for the benchmark's "for…of".
        if (test !== undefined && !test(element)) continue;
        result = convert === undefined ? element : convert(element);
        if (fold === last) break;
        isStopped = add(state, result, element);
        result = output;
        if (result !== END) {
          output = END;
          break;
        }
      }
      if (result === END) close();
    } catch (error) {
      rethrow(error, close);
    } finally {
      isRunning = false;
    }
    return resultOf(result);
  };
  const stop = (): IteratorResult<unknown> => {
    // One that has not begun is done before its input is closed. Any other is running meanwhile.
    if (!hasBegun) close();
    isStopped ||= !isRunning;
    return next();
  };
  return new LazyIterator(next, stop) as Pulled<A>;
}
