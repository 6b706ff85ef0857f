import { statefulOperator } from '../build/stages/stateful.js';
import { open } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { staged, type View } from '../kernel/view.js';
import {
  CR,
  firstBreak,
  LF,
  LONGEST_MARK,
  markOf,
  unitsOf,
  type Units,
} from '../lines/encodings.js';
import { lineStages } from '../node/textFile.js';
import { concat } from '../sources/concat.js';
import { bytesOf, bytesOnWorker, type OpenFile } from './openFile.js';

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
  const head = headOfFile(opened);
  const found = markOf(head);
  const mark = head.slice(0, found?.length ?? 0);
  const units = unitsOf(found?.encoding ?? opened.file.options.encoding ?? 'utf-8');
  for (let start = 0, end; start < opened.size; start = end) {
    const size = Math.max(sizeFor(opened.size - start), LONGEST_MARK);
    const stride = Math.ceil(size / units.width) * units.width;
    end = lineEndFrom(opened, start + stride, units);
    yield { opened, mark, unitWidth: units.width, start, end };
  }
}

function lineEndFrom(opened: OpenFile, position: number, units: Units): number {
  const { size } = opened;
  if (position >= size) return size;
  for (const chunk of bytesOf(opened, position, size)) {
    const offset = firstBreak(chunk, 0, units);
    if (offset) {
      const end = position + offset;
      const [next] = bytesOf(opened, end, Math.min(size, end + units.width));
      const isCRLF =
        units.at(chunk, offset - units.width) === CR && next && units.at(next, 0) === LF;
      return isCRLF ? end + units.width : end;
    }
    position += chunk.length;
  }
  return size;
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
