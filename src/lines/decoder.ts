import { flushingStage } from '../build/stages/flushing.js';
import type { Stage } from '../kernel/stage.js';
import { fail, requireGlobal, show } from '../support/checks.js';
import { ByteReader } from './byteReader.js';
import { DEFAULT_MAX_LINE_LENGTH, type LineOptions } from './options.js';
import { LineFault, LineSplitter } from './splitter.js';

/** In place of a chunk, it ends the text with an error, which is told the first line that is not whole. */
export class Interruption {
  constructor(readonly errorAt: (line: number) => Error) {}
}

export type Chunk = Uint8Array | string | Interruption;

type Locate = (line: number) => string;

/**
 * The stage that turns each chunk into an iterable of the lines that it completes. In an error,
 * `locate` says where the line with a given number is. The chunks may be a later stretch of a text.
 */
export const decodingStage = (
  name: string,
  options: LineOptions,
  locate: Locate = line => `line ${line}`,
  startsText: boolean = true,
): Stage =>
  flushingStage<Chunk, Iterable<string>, LineDecoder>(name, {
    create: () => new LineDecoder(name, options, locate, startsText),
    output: (decoder, chunk) => decoder.write(chunk),
    flush: decoder => decoder.end(),
  });

/** One run over chunks, which are either all bytes or all strings. */
class LineDecoder {
  private readonly splitter: LineSplitter;
  private bytes: ByteReader | undefined;
  private hasText = false;
  private count = 0;

  constructor(
    private readonly name: string,
    private readonly options: LineOptions,
    private readonly locate: Locate,
    private readonly startsText: boolean,
  ) {
    this.splitter = new LineSplitter(options.maxLineLength ?? DEFAULT_MAX_LINE_LENGTH);
  }

  write(chunk: Chunk): Iterable<string> & object {
    if (chunk instanceof Interruption) return thenThrow([], chunk.errorAt(this.count + 1));
    if (typeof chunk === 'string' && !this.bytes) {
      const text = this.hasText ? chunk : chunk.replace(/^\uFEFF/, '');
      this.hasText ||= chunk !== '';
      return this.linesFrom(lines => this.splitter.write(text, lines));
    }
    if (this.hasText || show(chunk) !== '[object Uint8Array]') {
      fail(this.name, 'chunks that are all Uint8Arrays or all strings', chunk);
    }
    requireGlobal(this.name, 'TextDecoder');
    const bytes = (this.bytes ??= new ByteReader(this.splitter, this.options, this.startsText));
    return this.linesFrom(lines => bytes.write(chunk as Uint8Array, lines));
  }

  end(): Iterable<string> & object {
    return this.linesFrom(lines => {
      this.bytes?.end(lines);
      this.splitter.end(lines);
    });
  }

  private linesFrom(read: (lines: string[]) => void): Iterable<string> & object {
    const lines: string[] = [];
    try {
      read(lines);
      this.count += lines.length;
      return lines;
    } catch (fault) {
      if (!(fault instanceof LineFault)) throw fault;
      const line = this.count + lines.length + 1;
      return thenThrow(lines, fault.Type(`${this.name}: ${this.locate(line)} ${fault.message}`));
    }
  }
}

/** A fault is met where it lies in the text, wherever the chunks were cut, or not at all. */
function* thenThrow(lines: readonly string[], error: Error): Generator<string> {
  yield* lines;
  throw error;
}
