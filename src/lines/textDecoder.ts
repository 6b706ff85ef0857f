import { identity } from '../support/functions.js';
import { hasShiftStates } from './encodings.js';

// Node's decoders are those of ICU, which differ from the Encoding Standard for some bytes. These were
// found by comparing the sequences of one and two bytes, and euc-jp's of three, with Deno's, which follow it.

/** The characters that Node gives for bytes which are not valid, or are extensions that it lacks. */
const MISREAD: Readonly<Record<string, RegExp | undefined>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
  'windows-874': /[\ue000-\uf8ff]/,
  'windows-1253': /\xaa/,
};

/** Bytes for which Node may give a character that no others give, with the right one. */
const CORRECTIONS: Readonly<
  Record<string, Readonly<Record<string, readonly number[]>> | undefined>
> = {
  shift_jis: { '\x1a': [0x1a], '\x1c': [0x1c], '\x7f': [0x7f] },
  ibm866: { '\x1a': [0x1a], '\x1c': [0x1c], '\x7f': [0x7f] },
  'koi8-u': { '\u045e': [0xae], '\u040e': [0xbe] },
  big5: { '\uffed': [0xf9, 0xfe] },
};

/** The function that puts right what this runtime gets wrong in an encoding. */
function correctorOf(encoding: string): (text: string) => string {
  const right = new Map<string, string>();
  for (const [character, bytes] of Object.entries(CORRECTIONS[encoding] ?? {})) {
    const given = new TextDecoder(encoding).decode(Uint8Array.from(bytes));
    if (given !== character) right.set(given, character);
  }
  if (!right.size) return identity;
  const wrong = new RegExp(`[${[...right.keys()].join('')}]`, 'g');
  return text => text.replace(wrong, character => right.get(character)!);
}

/** Decodes whole lines, in order, or gives `undefined` if the bytes are not valid. */
export type Decode = (bytes: Uint8Array, isLast: boolean) => string | undefined;

/** One that `replaces` gives U+FFFD for invalid bytes, and so never `undefined`. */
export function decoderOf(encoding: string, replaces: boolean): Decode {
  // The standard has one decoder for these two, and Node 20 has it only under the second name.
  const label = encoding === 'gbk' ? 'gb18030' : encoding;
  const create = (): InstanceType<typeof TextDecoder> =>
    new TextDecoder(label, { fatal: !replaces, ignoreBOM: true });
  const correct = correctorOf(encoding);
  const misread = MISREAD[encoding];
  let decoder = create();
  return (bytes, isLast) => {
    try {
      if (encoding === 'utf-8') return decoder.decode(bytes);
      // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, and so loses the euro sign.
      let text = decoder.decode(bytes, { stream: true });
      if (misread?.test(text)) {
        if (!replaces) return undefined;
        text = text.replace(new RegExp(misread, 'g'), '\ufffd');
      }
      return correct(hasShiftStates(encoding) && !isLast ? text : text + decoder.decode());
    } catch {
      decoder = create();
      return undefined;
    }
  };
}
