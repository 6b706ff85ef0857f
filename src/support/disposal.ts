/**
 * The key of the method that `using` or `await using` calls. Where the runtime has neither, it is the
 * one that compilers fall back on.
 */
export const disposalKey = (name: 'dispose' | 'asyncDispose'): symbol =>
  (Symbol[name] as symbol | undefined) ?? Symbol.for(`Symbol.${name}`);
