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
      signal.addEventListener('abort', tellAll);
      return () => signal.removeEventListener('abort', tellAll);
    },
    listener,
  );
