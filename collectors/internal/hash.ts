import { fail } from '../../src/support/checks.js';
import { mix } from '../../src/support/mix.js';
import { readerOf } from '../../src/keys/reader.js';

/** 64 bits of a hash, in two lanes that are mixed in the manner of MurmurHash3. */
interface Lanes {
  high: number;
  low: number;
}

/** Each component of a key starts with one of these, so that `1` and `'1'` differ. */
const INTEGER = 1;
const FLOAT = 2;
const STRING = 3;
const OTHER = 4;
const KIND = 5;

/** Only for reading the bits of a number. */
const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Gives the function that hashes keys to whole numbers of 53 bits, which are the same in every process for equal keys.
 * It does not resist keys that are chosen to collide. `onAsked` is shown each instance whose class has the last word.
 */
export function hashing(
  name: string,
  onAsked: (instance: object, text: unknown) => void,
): (key: unknown) => number {
  const read = readerOf((label, tokens, key) => {
    if (label === 'asked') onAsked(key, tokens[0]);
    const lanes = newLanes();
    addText(lanes, KIND, typeof label === 'string' ? label : key.constructor.name);
    for (let i = 0; i < tokens.length; i++) addComponent(name, lanes, tokens[i]);
    return new Hashed(digest(lanes));
  });
  return key => hashOf(name, read(key, false));
}

/** The token of an object. */
class Hashed {
  constructor(readonly hash: number) {}
}

/** The same for a primitive. */
export function hashOf(name: string, key: unknown): number {
  const lanes = newLanes();
  addComponent(name, lanes, key);
  return digest(lanes);
}

const newLanes = (): Lanes => ({ high: 0x2545f491, low: 0x1b873593 });

function digest(lanes: Lanes): number {
  const high = mix(lanes.high + mix(lanes.low));
  const low = mix(lanes.low + high);
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function addComponent(name: string, lanes: Lanes, component: unknown): void {
  if (typeof component === 'string') {
    addText(lanes, STRING, component);
  } else if (typeof component === 'number' && (component | 0) === component) {
    addWord(lanes, INTEGER);
    addWord(lanes, component);
  } else if (typeof component === 'number' && !Number.isNaN(component)) {
    BITS.setFloat64(0, component);
    addWord(lanes, FLOAT);
    addWord(lanes, BITS.getInt32(0));
    addWord(lanes, BITS.getInt32(4));
  } else if (component instanceof Hashed) {
    addWord(lanes, KIND);
    addComponent(name, lanes, component.hash);
  } else if (Object(component) === component || typeof component === 'symbol') {
    fail(name, 'a key that is compared by value, such as an id', component);
  } else {
    addText(lanes, OTHER, String(component));
  }
}

function addText(lanes: Lanes, tag: number, text: string): void {
  const { length } = text;
  addWord(lanes, (length << 3) | tag);
  for (let i = 1; i < length; i += 2) {
    addWord(lanes, (text.charCodeAt(i - 1) << 16) | text.charCodeAt(i));
  }
  if (length % 2) addWord(lanes, text.charCodeAt(length - 1));
}

function addWord(lanes: Lanes, word: number): void {
  lanes.high = Math.imul(rotate(lanes.high ^ Math.imul(word, 0xcc9e2d51), 15), 0x85ebca6b);
  lanes.low = Math.imul(rotate(lanes.low, 13) + lanes.high + word, 0xc2b2ae35);
}

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));
