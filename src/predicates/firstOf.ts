import type { Option } from 'fp-ts/lib/Option.js';
import { requireFunction } from '../support/checks.js';
import { hasValue, none } from '../support/option.js';
import type { Input, Shared } from '../types/inference.js';

type Case<A, R> = (value: A) => Option<R>;

/**
 * A function that gives the result of the first case that applies, and tries no later one.
 *
 * @remarks
 * With up to eight cases, each may return a different type. With more, or with a spread list, all must
 * return the same type.
 *
 * @param b - The first case, such as one from `caseOf`. Any number may follow.
 * @param cases - Functions that give an Option, in the order to try them.
 *
 * @example
 * ```ts
 * pipe(
 *   [7, 70, 700],
 *   filterMap(firstOf(caseOf(lt(10), () => 'small'), caseOf(lt(100), () => 'medium'))),
 *   toArray(),
 * ); // => ['small', 'medium']
 * ```
 *
 * @public
 */
export function firstOf<
  A,
  B,
  C = never,
  D = never,
  F = never,
  G = never,
  H = never,
  I = never,
  J = never,
  E extends A = A,
>(
  b: Case<Shared<A, E>, B>,
  c?: Case<Shared<A, E>, C>,
  d?: Case<Shared<A, E>, D>,
  f?: Case<Shared<A, E>, F>,
  g?: Case<Shared<A, E>, G>,
  h?: Case<Shared<A, E>, H>,
  i?: Case<Shared<A, E>, I>,
  j?: Case<Shared<A, E>, J>,
): Case<Input<A, E>, B | C | D | F | G | H | I | J>;
export function firstOf<A, R, E extends A = A>(
  ...cases: Case<Shared<A, E>, R>[]
): Case<Input<A, E>, R>;
export function firstOf<A>(...cases: (Case<A, unknown> | undefined)[]): Case<A, unknown> {
  for (const attempt of cases) requireFunction('firstOf', attempt);
  return value => {
    for (const attempt of cases) {
      const result = attempt!(value);
      if (hasValue('firstOf', result)) return result;
    }
    return none;
  };
}
