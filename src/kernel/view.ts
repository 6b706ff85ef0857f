import type { Fold } from './fold.js';
import type { Stage } from './stage.js';

/** What every lazy value has, sync or async. `console.log` shows the names. */
export interface Named {
  /** It has none if it is a user's iterable, or a later stage of an operator with several. */
  readonly name?: string | undefined;
  readonly input?: Named | undefined;
  /** Is told of an error that ends an async run which reads it, to say where it has got to. */
  readonly onError?: (error: unknown) => void;
}

/** The numbers `start + i * step` before `end`. */
export interface Progression {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** Starts a traversal. If it is known, `consumer` is the fold that will get every element. */
export type Open<A = unknown> = (view: View, consumer?: Fold) => Iterator<A>;

/**
 * What is inside a lazy value: a source, or a stage that has yet to run over another view.
 *
 * A source may say what it is, so that it can be indexed, counted or split without being opened.
 */
export interface View<A = unknown> extends Named {
  readonly input?: View | undefined;
  readonly stage?: Stage | undefined;
  /** A source has one, and so has a stage with an iterator of its own. */
  readonly open?: Open<A> | undefined;
  readonly iterable?: Iterable<A> | undefined;
  readonly progression?: Progression | undefined;
}

/** Makes a view. One literal gives them all one shape, which the benchmark's "a pipeline in flatMap" shows to pay. */
export const newView = <A>(
  name: string | undefined,
  open: Open<A> | undefined,
  input?: View,
  stage?: Stage,
  iterable?: Iterable<A>,
  progression?: Progression,
): View<A> => ({ name, input, stage, open, iterable, progression });

/** The view of a stage over another view. */
export const viewAfter = (input: View, stage: Stage, name?: string): View =>
  newView(name, stage.open, input, stage);

/** The view of some stages over another view. */
export function staged(view: View, stages: readonly Stage[], name?: string): View {
  for (let i = 0; i < stages.length; i++) view = viewAfter(view, stages[i], i ? undefined : name);
  return view;
}

/** The method by which a lazy value shows its view to the library, and to nothing else. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:view');

/** The view inside a lazy value. */
export const viewIn = <A>(value: Iterable<A> | AsyncIterable<A>): View<A> | undefined =>
  (value as { [VIEW]?: () => View<A> })[VIEW]?.();
