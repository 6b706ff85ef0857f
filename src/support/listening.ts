const LISTENERS: unique symbol = /* @__PURE__ */ Symbol.for('millrace:listeners');

interface Shared {
  readonly listeners: Set<() => void>;
  readonly unsubscribe: () => void;
}

/**
 * Listens for the one event that the library wants of an emitter, and gives the function that stops that.
 * All runs share one subscription, as Node takes more than ten for a memory leak, and warns.
 */
export function listen(
  emitter: object,
  subscribe: (tellAll: () => void) => () => void,
  listener: () => void,
): () => void {
  const target: { [LISTENERS]?: Shared } = emitter;
  if (!target[LISTENERS]) {
    const listeners = new Set<() => void>();
    const value = { listeners, unsubscribe: subscribe(() => listeners.forEach(each => each())) };
    Object.defineProperty(target, LISTENERS, { value, configurable: true });
  }
  const { listeners, unsubscribe } = target[LISTENERS]!;
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    unsubscribe();
    delete target[LISTENERS];
  };
}

export const onAbort = (signal: AbortSignal, listener: () => void): (() => void) =>
  listen(
    signal,
    tellAll => {
      const signals = [signal, ...followerOf(signal)];
      const stop = (): void => signals.forEach(each => each.removeEventListener('abort', tell));
      const tell = (): void => {
        stop();
        tellAll();
      };
      for (const each of signals) each.addEventListener('abort', tell);
      return stop;
    },
    listener,
  );

const FOLLOWER: unique symbol = /* @__PURE__ */ Symbol.for('millrace:follower');

/**
 * A signal that aborts with another, where the platform can make one. No listener of the other can keep
 * its event back with `stopImmediatePropagation`. It is made once, as Node remembers each.
 */
function followerOf(signal: AbortSignal & { [FOLLOWER]?: AbortSignal }): AbortSignal[] {
  const Signal = globalThis.AbortSignal as typeof AbortSignal | undefined;
  if (!signal[FOLLOWER] && Signal?.any && signal instanceof Signal) {
    Object.defineProperty(signal, FOLLOWER, { value: Signal.any([signal]) });
  }
  return signal[FOLLOWER] ? [signal[FOLLOWER]] : [];
}
