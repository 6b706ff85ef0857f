/** Cleans up after an error. That error is the cause, so it wins over any from the clean-up. */
export function rethrow(error: unknown, cleanUp: () => void): never {
  try {
    cleanUp();
  } finally {
    // eslint-disable-next-line no-unsafe-finally
    throw error;
  }
}

/** Maps every item, even if some throw, and then throws the first error. */
export function mapEvery<T, R>(items: Iterable<T>, f: (item: T) => R): R[] {
  const results: R[] = [];
  closeEach(items, item => results.push(f(item)));
  return results;
}

/** Closes every item, even if some throw, and then throws the first error. */
export function closeEach<T>(items: Iterable<T>, close: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      close(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

export const closeAll = (items: Iterable<{ close(): void } | undefined>): void =>
  closeEach(items, item => item?.close());
