/** Rethrows an error that came up as a step kept a key. V8 says only that some Map or Set is full. */
export function rethrowForStep(step: string, error: unknown): never {
  if (!/^(Map|Set) maximum size exceeded/.test(Object(error).message)) throw error;
  throw RangeError(
    `${step}: there are more than 16,777,216 distinct keys, which is all that a Map or a Set can hold; split the input by key`,
  );
}
