export function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/** A source that counts what is done to it. With `returnError`, its `return()` throws that. */
export function tracked(values, { returnError } = {}) {
  const source = {
    opened: 0,
    pulled: 0,
    ended: 0,
    closed: 0,
    [Symbol.iterator]() {
      source.opened++;
      const iterator = values[Symbol.iterator]();
      return {
        next() {
          try {
            const step = iterator.next();
            source[step.done ? 'ended' : 'pulled']++;
            return step;
          } catch (error) {
            source.ended++;
            throw error;
          }
        },
        return() {
          source.closed++;
          if (returnError) throw returnError;
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

/** An endless source that counts what is done to it. It gives up long before a test would hang. */
export const endless = options =>
  tracked(
    {
      *[Symbol.iterator]() {
        for (let n = 0; n < 100_000; n++) yield n;
        throw new Error('An endless source was read on and on');
      },
    },
    options,
  );

export function* failingAfter(values, error) {
  yield* values;
  throw error;
}

/** An async iterable whose every call goes straight to a sync iterator, after `delay` if given. */
export const asAsync = (source, delay = promise => promise) => ({
  [Symbol.asyncIterator]() {
    const iterator = source[Symbol.iterator]();
    return {
      next: () => delay((async () => iterator.next())()),
      return: async () => iterator.return?.() ?? { done: true },
    };
  },
});

/** Reads up to `count` values in a loop, and leaves it with `break`. */
export function loop(source, count = Infinity) {
  const values = [];
  for (const value of source) if (values.push(value) >= count) break;
  return values;
}

export async function loopAsync(source, count = Infinity) {
  const values = [];
  for await (const value of source) if (values.push(value) >= count) break;
  return values;
}

export const throwing = error => () => {
  throw error;
};

/** Lets every promise that can settle do so. */
export const settle = () => new Promise(resolve => setImmediate(resolve));

export const never = throwing(new Error('This should not have run'));
