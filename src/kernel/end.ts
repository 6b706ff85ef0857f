/** What a cursor gives when it has no more elements. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for('millrace:end');

export type End = typeof END;

export function resultOf<A>(value: A | End): IteratorResult<A, undefined> {
  const done = value === END;
  // One literal for both cases, so that V8 can spare the allocation in the benchmark's "for…of".
  return { done, value: done ? undefined : value } as IteratorResult<A, undefined>;
}

export const ended = (): IteratorResult<never, undefined> => resultOf<never>(END);
