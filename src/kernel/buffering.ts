import { closeEach } from '../support/closing.js';
import { composite } from './chain.js';
import { closing, Cursor, DONE } from './cursor.js';
import type { Fold } from './fold.js';
import { operatorOf, type Frame } from './operator.js';
import { Outlet } from './outlet.js';
import { spreading } from './spreading.js';
import { STAGE, type Stage } from './stage.js';
import type { Operator } from './types.js';
import type { View } from './view.js';

/** An operator that may hold values back. `undefined` means that there is nothing to pass on. */
export interface Buffering<A, B extends object, S> {
  readonly create: () => S;
  readonly add: (own: S, value: A) => B | undefined;
  /** What is left at the end. It is not asked for once the rest of the pipeline has stopped. */
  readonly flush?: (own: S) => B | undefined;
  readonly isDone?: (own: S) => boolean;
  /** Closes what the state holds open. It is called however the run ends, and maybe twice. */
  readonly release?: (own: S) => void;
}

interface BufferFrame<S> extends Frame<S> {
  stopped: boolean;
}

export function buffering<A, B extends object, S>(
  name: string,
  { create, add, flush, isDone, release }: Buffering<A, B, S>,
): Operator<A, B> {
  const wrap = (next: Fold<B, unknown>): Fold<A, unknown, BufferFrame<S>> => {
    const { add: passOn } = next;
    return {
      create: () => {
        const state = next.create();
        return { own: create(), next: state, stopped: !!next.isDone?.(state) };
      },
      add: (frame, value) => {
        const output = add(frame.own, value);
        if (output !== undefined) frame.stopped = passOn(frame.next, output);
        return frame.stopped || !!isDone?.(frame.own);
      },
      finish: frame => {
        release?.(frame.own);
        const output = frame.stopped ? undefined : flush?.(frame.own);
        if (output !== undefined) passOn(frame.next, output);
        return next.finish(frame.next);
      },
      merge: name,
      isDone: frame => frame.stopped || isDone?.(frame.own),
      release: frame =>
        closeEach([() => release?.(frame.own), () => next.release?.(frame.next)], close => close()),
    };
  };
  return operatorOf(name, { wrap, bursts: true } as Stage<A, B>, pullToFinish);
}

function pullToFinish(this: View): Iterator<unknown> {
  const outlet = new Outlet([this[STAGE]]);
  const source = new Cursor(this.source);
  return closing([source, outlet], () => {
    while (outlet.isHungry) {
      outlet.feed(outlet.isStopped ? DONE : source.next());
      if (outlet.isStopped) source.close();
    }
    return outlet.take();
  });
}

/** As `buffering`, for an operator that passes on any number of values at a time. */
export function batching<A, B, S>(
  name: string,
  buffer: Buffering<A, Iterable<B> & object, S>,
): Operator<A, B> {
  return composite(name, buffering(name, buffer), spreading(name));
}

/** An operator that reads all of its input before it passes anything on. */
export function rearranging<A>(name: string, rearrange: (values: A[]) => A[]): Operator<A, A> {
  return batching<A, A, A[]>(name, {
    create: () => [],
    add: (values, value) => void values.push(value),
    flush: rearrange,
  });
}
