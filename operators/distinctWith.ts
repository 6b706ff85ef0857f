import type { Eq } from 'fp-ts/lib/Eq.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import { fail } from '../src/support/checks.js';
import { truthOf } from '../src/support/promises.js';
import type { Input } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Keeps the first of the elements that an fp-ts `Eq` calls equal.
 *
 * @remarks
 * Quadratic time, as each element is compared with all that were kept. Prefer `distinctBy` where
 * there is a key.
 *
 * @param eq - Anything with `equals`, such as an fp-ts `Eq`.
 *
 * @example
 * ```ts
 * pipe([1, 1.2, 3], distinctWith({ equals: (a, b) => Math.abs(a - b) < 1 }), toArray()); // => [1, 3]
 * ```
 *
 * @buffers @public
 */
export function distinctWith<A, E extends A = A>(eq: Eq<A>): Operator<Input<A, E>, E>;
export function distinctWith<A>(eq: Eq<A>): Operator<A, A> {
  if (typeof eq?.equals !== 'function') fail('distinctWith', 'an Eq', eq);
  return statefulOperator<A, A, A[]>('distinctWith', {
    create: () => [],
    admit: (kept, value) => {
      if (kept.some(earlier => truthOf('distinctWith', eq.equals(earlier, value)))) return false;
      kept.push(value);
      return true;
    },
  });
}
