import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { irOf, withIr } from '../../kernel/ir.js';
import { requireCallback } from '../../support/checks.js';
import { truthOf } from '../../support/promises.js';
import type { Step } from '../../types/steps.js';

/** Checks a user's test, and gives one that is a boolean or throws. The library's own predicates are so already. */
export function testOf<A>(name: string, test: Step<A, unknown>): Predicate<A> {
  requireCallback(name, test);
  if ((irOf(test)?.kind ?? 'chain') !== 'chain') return test as Predicate<A>;
  return withIr(value => truthOf(name, test(value)), { kind: 'verdict', step: name, test });
}
