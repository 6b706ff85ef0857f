import { withIr } from '../../kernel/ir.js';
import { isIndexed, requireAttached } from '../../kernel/iterable.js';
import type { Stage } from '../../kernel/stage.js';
import type { View } from '../../kernel/view.js';
import { seekerOf, type Seeking } from '../functions/seeking.js';
import { statefulStage } from './stateful.js';

type Combine<R = unknown> = (value: never, other: never) => R;

/** Gives the function that combines an element with what `otherOf` finds in a state. */
export const combining = <S, R>(
  combine: Combine<R>,
  otherOf: (own: S) => unknown,
): ((own: S, value: unknown) => R) =>
  withIr((own, value) => combine(value as never, otherOf(own) as never), {
    kind: 'zip',
    combine,
    otherOf,
  });

/**
 * The stage that combines each element with the next of `other`, if that is an array, or only filters and maps
 * over one. It is indexed, which the benchmark's "zipWith an array" shows to pay, and needs no closing.
 */
export function zippingByIndex(name: string, other: View, combine: Combine): Stage | undefined {
  const { iterable } = other;
  const seeker = isIndexed(iterable) ? { array: iterable, seek: moveOn } : seekerOf(other);
  if (!seeker) return undefined;
  const { array, seek } = seeker;
  return statefulStage<unknown, unknown, Seeking>(name, {
    create: () => ({ array, at: -1, found: undefined }),
    admit: seek,
    output: combining(combine, seek === moveOn ? current : found),
    isDone: isPastEnd,
    loop: { copy: copyPosition },
  });
}

const moveOn = (own: Seeking): boolean => ++own.at < own.array.length;
const current = (own: Seeking): unknown => own.array[own.at];
const found = (own: Seeking): unknown => own.found;

function isPastEnd({ array, at }: Seeking): boolean {
  if (at < array.length) return false;
  requireAttached(array);
  return true;
}

function copyPosition(to: Seeking, from: Seeking): Seeking {
  to.at = from.at;
  return to;
}
