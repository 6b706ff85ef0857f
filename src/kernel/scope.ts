import type { Add, Fold } from './fold.js';
import type { Fused } from './fuse.js';
import type { View } from './view.js';

/** What a run hands down its steps as it creates their states. */
export interface Scope {
  readonly backEnd?: BackEnd | undefined;
  /** Within `perKey`: what all the keys of a run share, such as the index of a join. */
  readonly shared?: Map<unknown, unknown>;
  /** Within `perKey`: for each step that holds rows, the one queue in which those of all keys wait. */
  readonly queues?: Map<unknown, unknown> | undefined;
  /** Within `perKey`: its own state, in which the steps of each key end. */
  readonly outer?: unknown;
}

/** The generator, for the loops that a step has of its own. */
export interface BackEnd {
  /** For the other input of a join. */
  readonly push: Push;
  /** The `add` of a fold, for the lines of a file, an async source, or what a step has held back. */
  readonly addOf: (fold: Fold) => Add;
  /** For a `for…of`: the same stages, which change to generated code once that pays. */
  readonly pulled: (fused: Fused) => Fused;
}

/**
 * Gives the function that finds a fold's `add` for a run. It asks the back end only once, so that the elements
 * of all the keys of a `perKey`, or of all the blocks of a file, count towards one generated loop.
 */
export function adderOf(fold: Fold): (scope: Scope | undefined) => Add {
  let add: Add | undefined;
  return scope => (scope?.backEnd ? (add ??= scope.backEnd.addOf(fold)) : fold.add);
}

/** Runs a view into a fold. */
export type Push = <R>(view: View, fold: Fold<never, R>) => R;
