import type { Step } from '../kernel/types.js';
import { wired } from '../kernel/wiring.js';
import { requireFunction } from '../support/checks.js';

type AnyStep = Step<never, unknown>;

/** A new function that applies the given ones in turn. */
export function chain<A, B>(name: string, steps: readonly AnyStep[]): Step<A, B> {
  for (const step of steps) requireFunction(name, step);
  const all = steps as readonly Step<unknown, unknown>[];
  const [f, g] = all;
  // Two is the usual number in a predicate, where a loop would cost as much as they do.
  const inTurn: Step<unknown, unknown> =
    all.length === 2
      ? value => g(f(value))
      : value => {
          for (const step of all) value = step(value);
          return value;
        };
  return wired(inTurn as Step<A, B>, ['chain', ...steps]);
}

/** A function that joins what two others give for its argument. */
export const both = <A, F, G, R>(
  join: (f: F, g: G) => R,
  f: Step<A, F>,
  g: Step<A, G>,
): Step<A, R> => wired(value => join(f(value), g(value)), ['both', join, f, g]);
