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

/**
 * What is inside a lazy value: a source, or a stage that has yet to run over another view.
 *
 * A source may say what it is, so that it can be indexed, counted or split without being opened.
 */
export interface View<A = unknown> extends Named {
  readonly input?: View | undefined;
  readonly stage?: Stage;
  /**
   * Starts a traversal of a source, or of a stage that has an iterator of its own. If it is known,
   * `consumer` is the fold that will get every element.
   */
  readonly open?: ((view: View, consumer?: Fold) => Iterator<A>) | undefined;
  readonly iterable?: Iterable<A>;
  readonly progression?: Progression;
}

/** The method by which a lazy value shows its view to the library, and to nothing else. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('millrace:view');

/** The view inside a lazy value. */
export const viewIn = <A>(value: Iterable<A> | AsyncIterable<A>): View<A> | undefined =>
  (value as { [VIEW]?: () => View<A> })[VIEW]?.();
