import { Cursor } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import type { Progression } from '../kernel/view.js';
import { hasTerm } from './progression.js';

/** The terms whose positions are from `from` up to `to`. */
export function termsOf(progression: Progression, from: number, to: number): Cursor<number> {
  const { start, step } = progression;
  let index = from;
  return new Cursor(() =>
    index < to && hasTerm(progression, index) ? start + index++ * step : END,
  );
}
