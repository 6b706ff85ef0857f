/** What `create` makes, once for all the keys of a `perKey`. `made` is a Map of their scope, if there is one. */
export function sharedIn<S>(
  made: Map<unknown, unknown> | undefined,
  id: unknown,
  create: () => S,
): S {
  if (made === undefined) return create();
  if (!made.has(id)) made.set(id, create());
  return made.get(id) as S;
}
