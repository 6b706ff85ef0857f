/** Cleans up after an error. That error is the cause, so it wins over any from the clean-up. */
export function rethrow(error: unknown, cleanUp: () => void): never {
  try {
    cleanUp();
  } finally {
    // eslint-disable-next-line no-unsafe-finally
    throw error;
  }
}
