/** A contender whose workloads need no preparing. */
export const direct = workloads =>
  Object.fromEntries(
    Object.entries(workloads).map(([name, run]) => [
      name,
      (source, data) => () => run(source, data),
    ]),
  );
