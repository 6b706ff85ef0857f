// Knows when a script has nothing more to do: no timer is set, and no promise that it showed is pending.

const { setTimeout, setInterval, clearTimeout } = self;
const pending = new Set();

/** WebKit hides an error that a timer throws from the worker's listeners, so `onError` gets it here. */
export function watchTimers(onError) {
  const watching =
    (set, isOnce) =>
    (callback, delay, ...args) => {
      const timer = set(() => {
        if (isOnce) pending.delete(timer);
        try {
          callback(...args);
        } catch (error) {
          onError(error);
        }
      }, delay);
      pending.add(timer);
      return timer;
    };
  self.setTimeout = watching(setTimeout, true);
  self.setInterval = watching(setInterval, false);
  self.clearTimeout = self.clearInterval = timer => {
    pending.delete(timer);
    clearTimeout(timer);
  };
}

export function waitFor(promise) {
  pending.add(promise);
  promise.finally(() => pending.delete(promise));
}

export async function idle() {
  do await new Promise(resolve => setTimeout(resolve, 5));
  while (pending.size);
}
