import { statSync } from 'node:fs';
import {
  CR,
  firstBreak,
  hasShiftStates,
  LF,
  LONGEST_MARK,
  markOf,
  unitsOf,
  type Units,
} from '../lines/encodings.js';
import { chunksOf, decodeFile, type TextFile } from '../node/textFile.js';
import { concat } from '../sources/concat.js';
import { statefulOperator } from '../steps/stateful.js';

/** Whole lines of a file, by their bytes. */
export interface FileRange {
  readonly file: TextFile;
  /** The file's byte order mark, or no bytes. */
  readonly mark: Uint8Array;
  readonly unitWidth: number;
  readonly start: number;
  readonly end: number;
}

/**
 * The size of a file that can be cut into ranges, or 0 for one that must be read from its start: a
 * pipe, text in an encoding with shift states, or what `readLines` will refuse in its own words.
 */
export function splittableSize({ path, options }: TextFile): number {
  try {
    const stats = statSync(path);
    return stats.isFile() && !hasShiftStates(options.encoding) ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Cuts a file at the first line end after every `size` bytes. */
export function* rangesOf(file: TextFile, total: number, size: number): Generator<FileRange> {
  const [head = new Uint8Array()] = chunksOf(file.path, 0, LONGEST_MARK);
  const found = markOf(head);
  const mark = head.slice(0, found?.length ?? 0);
  const units = unitsOf(found?.encoding ?? file.options.encoding ?? 'utf-8');
  const stride = Math.ceil(Math.max(size, LONGEST_MARK) / units.width) * units.width;
  for (let start = 0, end; start < total; start = end) {
    end = lineEndFrom(file.path, start + stride, total, units);
    yield { file, mark, unitWidth: units.width, start, end };
  }
}

function lineEndFrom(path: string, position: number, total: number, units: Units): number {
  if (position >= total) return total;
  for (const chunk of chunksOf(path, position, total)) {
    const offset = firstBreak(chunk, 0, units);
    if (offset) {
      const end = position + offset;
      const [next] = chunksOf(path, end, end + units.width);
      const isCRLF =
        units.at(chunk, offset - units.width) === CR && next && units.at(next, 0) === LF;
      return isCRLF ? end + units.width : end;
    }
    position += chunk.length;
  }
  return total;
}

/** The lines of a range, just as `readLines` gives them. */
export function linesIn({ file, mark, unitWidth, start, end }: FileRange): Iterable<string> {
  const upTo = (position: number): Iterable<string> =>
    decodeFile(file, () => chunksOf(file.path, 0, position));
  if (start === 0) return upTo(end);

  // The file's mark comes first, so that the range is decoded as the file is. Then comes the line
  // end before the range, so that its first bytes are not taken for a mark; that adds an empty
  // line.
  const lines = decodeFile(
    file,
    () => concat([mark], chunksOf(file.path, start - unitWidth, end)),
    () => count(upTo(start)) - 1,
  );
  return statefulOperator<string, string, { seen: number }>('collectParallel', {
    create: () => ({ seen: 0 }),
    admit: own => own.seen++ > 0,
  })(lines);
}

function count(lines: Iterable<string>): number {
  let total = 0;
  for (const iterator = lines[Symbol.iterator](); !iterator.next().done;) total++;
  return total;
}
