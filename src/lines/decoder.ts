import { flushingStage } from '../builders/stages/flushing.js';
import { END, type End } from '../kernel/end.js';
import type { Stage } from '../kernel/stage.js';
import { fail, requireGlobal, show } from '../support/checks.js';
import { byteDecoder } from './bytes.js';
import type { LineOptions } from './options.js';
import { LineFault, LineSplitter } from './splitter.js';

type Decode = (chunk: Uint8Array | string | End) => Iterable<string>;

/** The stage that turns each chunk into the lines that it completes. `locate` names a line in an error. */
export function decodingStage(
  name: string,
  options: LineOptions,
  locate: (line: number) => string = line => `line ${line}`,
): Stage {
  function create(): Decode {
    const splitter = new LineSplitter(options.maxLineLength ?? 16_000_000);
    const writeBytes = byteDecoder(options, text => splitter.write(text));
    let type: string | undefined;
    let count = 0;
    const write = (chunk: unknown): void => {
      const isText = typeof chunk === 'string';
      if ((type ??= typeof chunk) !== typeof chunk || !(isText || isBytes(chunk))) {
        fail(name, 'chunks that are all Uint8Arrays or all strings', chunk);
      }
      if (isText) return splitter.write(chunk);
      requireGlobal(name, 'TextDecoder');
      writeBytes(chunk as Uint8Array, false);
    };
    return chunk => {
      const lines = (splitter.lines = []);
      try {
        if (chunk === END && type === 'object') writeBytes(new Uint8Array(), true);
        if (chunk === END) splitter.end();
        else write(chunk);
      } catch (fault) {
        if (!(fault instanceof LineFault)) throw fault;
        const place = locate(count + lines.length + 1);
        return thenThrow(lines, fault.Type(`${name}: ${place} ${fault.message}`));
      }
      count += lines.length;
      return lines;
    };
  }
  return flushingStage<string, Iterable<string>, Decode>(name, {
    create,
    output: (decode, chunk) => decode(chunk),
    flush: decode => decode(END),
  });
}

const isBytes = (chunk: unknown): boolean => show(chunk) === '[object Uint8Array]';

/** A fault is met where it lies in the text, wherever the chunks were cut, or not at all. */
function* thenThrow(lines: readonly string[], error: Error): Generator<string> {
  yield* lines;
  throw error;
}
