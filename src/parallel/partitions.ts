import { closeSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { batches, type Batching } from '../async/internal/batches.js';
import { isAsync, requireSource } from '../async/internal/open.js';
import { through } from '../async/through.js';
import type { AsyncSource } from '../async/types.js';
import { mapOperator } from '../builders/stages/operator.js';
import { requireAttached, viewOf, type Indexed } from '../kernel/iterable.js';
import { staged, viewIn, type Progression, type View } from '../kernel/view.js';
import { markOf } from '../lines/marks.js';
import { asyncLinesOf } from '../node/asyncLines.js';
import { numberingStage } from '../node/lastLine.js';
import type { FileView, TextFile } from '../node/textFile.js';
import { countTerms } from '../sources/progression.js';
import { range } from '../sources/range.js';
import { termsOf } from '../sources/terms.js';
import { headOfFile, linesIn, rangesOf, type FileRange } from './fileRanges.js';
import { hasItsSize, openRegular } from './openFile.js';
import { asRead, type Read } from './reads.js';

/**
 * How far a parallel run has come.
 *
 * @public
 */
export interface Progress {
  /** How much of the source is in the result so far. */
  readonly done: number;
  /** How much there is, where that is known beforehand. */
  readonly total: number | undefined;
  /** Bytes for a file from `readLines` that is split, and elements for any other source. */
  readonly unit: 'bytes' | 'elements';
}

/** The elements of a partition, or where a worker can find them. It can cross a thread. */
export type Content =
  | { readonly kind: 'values'; readonly values: Iterable<unknown> }
  | {
      readonly kind: 'texts';
      readonly values: string[];
      readonly file: TextFile;
      readonly before: number;
    }
  | {
      readonly kind: 'terms';
      readonly progression: Progression;
      readonly from: number;
      readonly to: number;
    }
  | ({ readonly kind: 'lines' } & FileRange);

export interface Partition {
  readonly content: Content;
  readonly size: number;
  /** If its elements are copies, the originals. */
  readonly originals?: readonly unknown[];
  /** To be called once it is in the result. */
  readonly onRun?: (() => void) | undefined;
}

export interface Split extends Omit<Progress, 'done'> {
  readonly partitions: AsyncSource<Partition>;
  /** Closes the file that the partitions are of, once no worker reads it. */
  readonly close?: () => void;
}

/** Several partitions for each worker, so that one slow partition leaves no core idle for long. */
const PARTITIONS_PER_WORKER = 8;

// Partitions are capped, so that memory is bounded and an early stop comes soon.
const MAX_BYTES = 64 << 20;
const MAX_TERMS = 1 << 20;
const MAX_VALUES = 1 << 14;

/**
 * Batches start small, so that a short source still reaches every worker. One is sent on at a pause in
 * the source, as the result may be in it.
 */
const BATCHING: Batching = { firstSize: 1, maxSize: MAX_VALUES, maxWait: 50 };

const shareOf = (total: number, workers: number, max: number): number =>
  Math.max(1, Math.min(max, Math.ceil(total / (workers * PARTITIONS_PER_WORKER))));

const LAST_BYTES = 8 << 20;

/**
 * Each partition costs a new state, its cloning and a merge, as the benchmark's "files" shows. So those of a
 * large file start large, and shrink towards its end, where the workers should finish together.
 */
export function bytesFor(total: number, left: number, workers: number): number {
  const half = Math.ceil(left / (2 * workers));
  return half > LAST_BYTES ? Math.min(half, MAX_BYTES) : shareOf(total, workers, LAST_BYTES);
}

/** Cuts a source into partitions, in order, without reading it where that can be done. */
export function split(source: AsyncSource<unknown>, workers: number): Split {
  requireSource('collectParallel', source);
  const { file, progression } = (viewIn(source) ?? {}) as Partial<FileView & View>;
  if (file) return splitFile(file, (total, left) => bytesFor(total, left, workers));
  if (progression) {
    const count = countTerms(progression);
    return spans(count, shareOf(count, workers, MAX_TERMS), (from, to) => ({
      kind: 'terms',
      progression,
      from,
      to,
    }));
  }
  if (!isAsync(source) && isSliceable(source)) {
    requireAttached(source);
    return spans(source.length, shareOf(source.length, workers, MAX_VALUES), (from, to) => ({
      kind: 'values',
      values: sliceOf(source, from, to),
    }));
  }
  return inBatches(asRead(source), partitionOfReads, read => !!read.onRun);
}

/** As `isIndexed`, but it also knows the arrays of another realm, such as a test runner's. */
const isSliceable = (source: Iterable<unknown>): source is Indexed<unknown> =>
  (Array.isArray(source) || ArrayBuffer.isView(source)) &&
  /^function values\(\) \{\s*\[native code/.test(String(source[Symbol.iterator]));

/** A subclass's own `slice` may do anything. A Buffer's gives a view, whose clone has all that is under it. */
const sliceOf = (source: Indexed<unknown>, from: number, to: number): Iterable<unknown> =>
  Array.isArray(source)
    ? Array.from({ length: to - from }, (_, i): unknown => source[from + i])
    : Uint8Array.prototype.slice.call(source, from, to);

function splitFile(file: TextFile, sizeFor: (total: number, left: number) => number): Split {
  const opened = openRegular(file);
  if (opened) {
    const close = (): void => closeSync(opened.descriptor);
    if (hasItsSize(opened) && markOf(headOfFile(opened))?.[0] !== 'gzip') {
      const toPartition = (range: FileRange): Partition => ({
        content: { kind: 'lines', ...range },
        size: range.end - range.start,
      });
      const partitions = mapOperator(
        'collectParallel',
        toPartition,
      )(rangesOf(opened, left => sizeFor(opened.size, left)));
      return { unit: 'bytes', total: opened.size, partitions, close };
    }
    close();
  }
  // A pipe may keep its reader waiting, and this thread has other work.
  let count = 0;
  return inBatches(asyncLinesOf(file), values => ({
    content: { kind: 'texts', values, file, before: (count += values.length) - values.length },
    size: values.length,
  }));
}

const partitionOfReads = (reads: Read[]): Partition => ({
  content: { kind: 'values', values: reads.map(read => read.copy) },
  size: reads.length,
  originals: reads.map(read => read.original),
  onRun: reads.at(-1)!.onRun,
});

function inBatches<A>(
  source: AsyncSource<A>,
  toPartition: (values: A[]) => Partition,
  isLast?: (value: A) => boolean,
): Split {
  const partitions = through(mapOperator('collectParallel', toPartition))(
    batches<A>('collectParallel', BATCHING, isLast)(source),
  );
  return { unit: 'elements', total: undefined, partitions };
}

function spans(
  total: number,
  size: number,
  contentOf: (from: number, to: number) => Content,
): Split {
  const toPartition = (from: number): Partition => {
    const to = Math.min(total, from + size);
    return { content: contentOf(from, to), size: to - from };
  };
  return {
    unit: 'elements',
    total: total === Infinity ? undefined : total,
    partitions: mapOperator('collectParallel', toPartition)(range(0, total, size)),
  };
}

/** The elements of a partition for the calling thread, which has no use for the copy of an unchanged one. */
export function viewHere({ content, originals }: Partition): View {
  if (!originals || content.kind !== 'values') return viewOfContent(content);
  const values = Array.from(content.values, (copy, i) =>
    isDeepStrictEqual(copy, originals[i]) ? originals[i] : copy,
  );
  return viewOf('collectParallel', values);
}

export function viewOfContent(content: Content): View {
  switch (content.kind) {
    case 'values':
      return viewOf('collectParallel', content.values);
    case 'texts': {
      const numbering = numberingStage(content.file, { line: undefined }, () => content.before);
      return staged(viewOf('collectParallel', [content.values]), [numbering]);
    }
    case 'terms':
      return { open: () => termsOf(content.progression, content.from, content.to) };
    case 'lines':
      return linesIn(content);
  }
}
