import { chain } from '../builders/functions/chain.js';
import { selectorOf } from '../builders/functions/selectors.js';
import { named } from '../kernel/stepNames.js';
import { IDENTITY, type Handle } from '../keys/identity.js';
import { requireAtMost } from '../support/checks.js';
import { identity } from '../support/functions.js';
import { isObject } from '../support/plainData.js';

/**
 * A key whose objects count by identity, as in a plain Map, and are never read.
 *
 * @remarks
 * Keys otherwise [compare by what they hold](../contract.md#equality). Use this for the nodes of a graph, for
 * reactive objects, or where two records with the same fields are still two things. Every step that takes a key
 * takes it, and a result's keys are the objects themselves. In a join, either side's makes it so for both.
 *
 * @param selector - A property name or a function. Without it, the element is the key.
 *
 * @example
 * ```ts
 * const [ann, namesake] = [{ name: 'Ann' }, { name: 'Ann' }];
 * pipe([ann, namesake, ann], distinctBy(byIdentity()), counting()); // => 2
 *
 * const pets = [{ owner: ann }, { owner: namesake }, { owner: ann }];
 * pipe(pets, groupingBy(byIdentity('owner'), counting())).get(ann); // => 2
 * ```
 *
 * @public
 */
export function byIdentity<A, K extends keyof A>(selector: K): (value: A) => NoInfer<A[K]>;
export function byIdentity<A, K>(selector: (value: A) => K): (value: A) => K;
export function byIdentity(): <A>(value: A) => A;
// Where nothing says what the elements are.
export function byIdentity<K extends PropertyKey>(
  selector: K,
): <A extends Record<K, unknown>>(value: A) => A[K];
export function byIdentity(selector: unknown = identity): unknown {
  requireAtMost('byIdentity', 1, arguments);
  const select = chain('byIdentity', [selectorOf('byIdentity', selector)]);
  return Object.assign(select, { [IDENTITY]: handleOf });
}

/** It is an instance, so that nothing copies it or takes it for plain data. */
class ObjectHandle implements Handle {
  declare readonly [IDENTITY]: object;

  constructor(object: object) {
    this[IDENTITY] = object;
  }
}

const handleOf = /* @__PURE__ */ named('byIdentity', (key: unknown): unknown =>
  isObject(key) ? new ObjectHandle(key) : key,
);
