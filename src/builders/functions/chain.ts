import { withIr } from '../../kernel/ir.js';
import { requireFunction } from '../../support/checks.js';
import type { Step } from '../../types/steps.js';

type AnyStep = Step<never, unknown>;

/** A function that applies one and then another. */
export const andThen = <A, B, C>(f: Step<A, B>, g: Step<B, C>): Step<A, C> =>
  withIr(value => g(f(value)), { kind: 'chain', steps: [f, g] });

/** A new function that applies any number in turn. */
export function chain<A, B>(name: string, steps: readonly AnyStep[]): Step<A, B> {
  for (const step of steps) requireFunction(name, step);
  const all = steps as readonly Step<unknown, unknown>[];
  // Two is the usual number in a predicate, where a loop would cost as much as they do.
  if (all.length === 2) return andThen(all[0], all[1]) as Step<A, B>;
  const inTurn = (value: unknown): unknown => {
    for (const step of all) value = step(value);
    return value;
  };
  return withIr(inTurn as Step<A, B>, { kind: 'chain', steps });
}

/** A function that joins what two others give for its argument. */
export const both = <A, F, G, R>(
  join: (f: F, g: G) => R,
  f: Step<A, F>,
  g: Step<A, G>,
): Step<A, R> =>
  withIr(value => join(f(value), g(value)), { kind: 'both', join, first: f, second: g });
