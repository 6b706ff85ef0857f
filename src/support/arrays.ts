/** Pushes one by one, since a spread into arguments overflows the stack on a long array. */
export function append<A>(target: A[], values: readonly A[]): A[] {
  for (const value of values) target.push(value);
  return target;
}
