import { flattenStage } from '../builders/stages/flatten.js';
import { statefulFold, type Frame } from '../builders/stages/stateful.js';
import { Cursor } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import { withAdd, type Add, type Fold } from '../kernel/fold.js';
import { OPAQUE } from '../kernel/ir.js';
import { adderOf } from '../kernel/scope.js';
import { wrappingStage, type Stage } from '../kernel/stage.js';
import type { View } from '../kernel/view.js';

/** What a message needs to know of a file. */
export interface NamedFile {
  /** The function that reads it. */
  readonly name: string;
  readonly path: string | number;
}

/** The number of the line that a loop has last been given, while it is reading the file. */
export interface Place {
  line: number | undefined;
}

/** Counts the marks, so that a run can tell one made within it from one left by an earlier run. */
let marks = 0;
const markedAt = new WeakMap<object, number>();

/** Gives an error its `lastLine`, unless a file that was read since `start` has. */
function mark(
  error: unknown,
  { path }: NamedFile,
  number: () => number,
  start: number = marks,
): void {
  if (Object(error) !== error || (markedAt.get(error as object) ?? 0) > start) return;
  markedAt.set(error as object, ++marks);
  Reflect.set(error as object, 'lastLine', { path, number: number() });
}

export function markFromPlace(error: unknown, file: NamedFile, { line }: Place): void {
  if (line !== undefined) mark(error, file, () => line);
}

/**
 * Flattens the iterables of lines, and counts them. An error from a later step passes through here in
 * a collector's run, and is marked. In a loop it does not, so that keeps `place` up to date.
 */
export function numberingStage(file: NamedFile, place: Place, linesBefore: () => number): Stage {
  const wrap = (next: Fold): Fold => {
    const addIn = adderOf(next);
    const addLines = (frame: Frame<{ count: number }>, lines: Iterable<string>): boolean => {
      const add = addIn(frame.scope);
      const start = marks;
      let line = frame.own.count + 1;
      try {
        for (const text of lines) {
          if (add(frame.next, text)) return true;
          line++;
        }
      } catch (error) {
        mark(error, file, () => linesBefore() + line, start);
        throw error;
      }
      frame.own.count = line - 1;
      return false;
    };
    const fold = statefulFold(file.name, { create: () => ({ count: 0 }) }, next);
    return withAdd(fold as Fold, addLines as Add, Infinity, OPAQUE);
  };
  const flatten = flattenStage(file.name);
  const openLines = (view: View): Cursor => {
    const lines = flatten.open!(view) as Cursor;
    let count = 0;
    place.line = undefined;
    return new Cursor(
      () => {
        const text = lines.read();
        place.line = text === END ? undefined : ++count;
        return text;
      },
      () => lines.close(),
    );
  };
  return wrappingStage(undefined, wrap, openLines);
}
