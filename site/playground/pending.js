// Knows when a script has nothing more to do: no timer is set, and no promise that it showed is pending.

const { setTimeout, setInterval, clearTimeout } = self;
const pending = new Set();

self.setTimeout = (callback, delay, ...args) => {
  const timer = setTimeout(() => (pending.delete(timer), callback(...args)), delay);
  pending.add(timer);
  return timer;
};
self.setInterval = (...args) => {
  const timer = setInterval(...args);
  pending.add(timer);
  return timer;
};
self.clearTimeout = self.clearInterval = timer => {
  pending.delete(timer);
  clearTimeout(timer);
};

export function waitFor(promise) {
  pending.add(promise);
  promise.finally(() => pending.delete(promise));
}

export async function idle() {
  do await new Promise(resolve => setTimeout(resolve, 5));
  while (pending.size);
}
