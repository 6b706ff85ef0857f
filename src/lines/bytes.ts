import { couldBecomeMark, markOf } from './marks.js';
import type { LineOptions } from './options.js';
import { LineFault } from './splitter.js';

/** Gives the function that decodes a text's bytes, piece by piece, and then its end. */
export function byteDecoder(
  { encoding = 'utf-8', invalid }: LineOptions,
  write: (text: string) => void,
): (bytes: Uint8Array, isLast: boolean) => void {
  const create = (): InstanceType<typeof TextDecoder> =>
    new TextDecoder(encoding, { fatal: invalid !== 'replace', ignoreBOM: true });
  let decoder: ReturnType<typeof create> | undefined;
  /** The first bytes, while they could become a mark. */
  let head: number[] = [];
  return (bytes, isLast) => {
    if (!decoder) {
      if (head.length) bytes = Uint8Array.from([...head, ...bytes]);
      if (!isLast && couldBecomeMark(bytes)) return void (head = [...bytes]);
      encoding = markOf(bytes)?.[0] ?? encoding;
      if (encoding in REFUSED) throw new LineFault(REFUSED[encoding]);
      decoder = create();
    }
    let at = 0;
    try {
      // Once a character has come, the next starts at `at`, where a new decoder can take over.
      let text = '';
      while (!text && at < bytes.length) text = decoder.decode(bytes.subarray(at, ++at), STREAM);
      write(text);
      try {
        // Node 20 decodes whole characters of UTF-8 five times as fast with a decoder that has never streamed.
        const isWhole = encoding === 'utf-8' && !isLast && (bytes[at - 1] | bytes.at(-1)!) < 0x80;
        text = (isWhole ? create() : decoder).decode(bytes.subarray(at), {
          stream: !isWhole && !isLast,
        });
      } catch (error) {
        // That decoder gives all the text before the bad byte, and so the number of its line.
        const again = create();
        while (at < bytes.length) write(again.decode(bytes.subarray(at, ++at), STREAM));
        throw error;
      }
      write(text);
    } catch (error) {
      if (error instanceof LineFault) throw error;
      throw new LineFault(
        `is not valid ${encoding}; the text is likely in another encoding (such as 'windows-1252'), or cut short; set the encoding option to what it was saved in, or pass { invalid: 'replace' } to read past bad bytes`,
      );
    }
  };
}

const STREAM = { stream: true };

const REFUSED: Record<string, string> = {
  gzip: 'starts as gzip does; unpack it first, or read the file with readLinesAsync',
  'utf-32': 'has the byte order mark of UTF-32, which TextDecoder cannot read; save it as UTF-8',
};
