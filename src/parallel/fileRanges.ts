import { statefulOperator } from '../builders/stages/stateful.js';
import { open } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { staged, type View } from '../kernel/view.js';
import { markOf } from '../lines/marks.js';
import { lineStages } from '../node/textFile.js';
import { concat } from '../sources/concat.js';
import { bytesOf, bytesOnWorker, type OpenFile } from './openFile.js';

const LONGEST_MARK = 4;
const CR = 13;
const LF = 10;

/** Whole lines of a file, by their bytes. */
export interface FileRange {
  readonly opened: OpenFile;
  /** The file's byte order mark, or no bytes. */
  readonly mark: Uint8Array;
  readonly unitWidth: number;
  readonly start: number;
  readonly end: number;
}

export function headOfFile(opened: OpenFile): Uint8Array {
  const [head = new Uint8Array()] = bytesOf(opened, 0, Math.min(LONGEST_MARK, opened.size));
  return head;
}

/** Cuts a file at the first line end after so many bytes as `sizeFor` gives for those that are left. */
export function* rangesOf(
  opened: OpenFile,
  sizeFor: (left: number) => number,
): Generator<FileRange> {
  const [encoding = opened.file.options.encoding, bytes = []] = markOf(headOfFile(opened)) ?? [];
  const unitWidth = encoding?.startsWith('utf-16') ? 2 : 1;
  const [low, high] = encoding === 'utf-16be' ? [1, 0] : [0, 1];
  const unitAt: UnitAt = (chunk, i) =>
    unitWidth === 1 ? chunk[i] : chunk[i + low] | (chunk[i + high] << 8);
  for (let start = 0, end; start < opened.size; start = end) {
    const size = Math.max(sizeFor(opened.size - start), LONGEST_MARK);
    end = lineEndFrom(opened, start + size + (size % unitWidth), unitWidth, unitAt);
    yield { opened, mark: Uint8Array.from(bytes), unitWidth, start, end };
  }
}

type UnitAt = (bytes: Uint8Array, offset: number) => number;

/** In every encoding that `TextDecoder` knows, the code units CR and LF are never part of another character. */
function lineEndFrom(opened: OpenFile, position: number, width: number, unitAt: UnitAt): number {
  if (position >= opened.size) return opened.size;
  let isAfterCR = false;
  for (const chunk of bytesOf(opened, position, opened.size)) {
    for (let i = 0; i + width <= chunk.length; i += width) {
      const unit = unitAt(chunk, i);
      if (unit === LF) return position + i + width;
      if (isAfterCR) return position + i;
      isAfterCR = unit === CR;
    }
    position += chunk.length;
  }
  return opened.size;
}

/** The lines of a range, just as `readLines` gives them. */
export function linesIn({ opened, mark, unitWidth, start, end }: FileRange): View {
  const linesOf = (chunks: Iterable<Uint8Array>, linesBefore?: () => number): View =>
    staged(
      viewOf('collectParallel', chunks),
      lineStages(opened.file, { line: undefined }, linesBefore),
    );
  const upTo = (position: number): View => linesOf(bytesOnWorker(opened, 0, position));
  if (start === 0) return upTo(end);

  // The file's mark comes first, so that the range is decoded as the file is. Then comes the line
  // end before the range, so that its first bytes are not taken for a mark; that adds an empty line.
  let before: number | undefined;
  const lines = linesOf(
    concat([mark], bytesOnWorker(opened, start - unitWidth, end)),
    () => (before ??= countOf(upTo(start)) - 1),
  );
  const skipFirst = statefulOperator<unknown, unknown, { seen: number }>('collectParallel', {
    create: () => ({ seen: 0 }),
    admit: own => own.seen++ > 0,
  });
  return viewOf('collectParallel', skipFirst(new Lazy(lines)));
}

function countOf(lines: View): number {
  let count = 0;
  for (const cursor = open(lines); cursor.read() !== END;) count++;
  return count;
}
