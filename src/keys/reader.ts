import { identity } from '../support/functions.js';
import { isObject } from '../support/plainData.js';
import { IDENTITY, type Handle } from './identity.js';
import { shapeOf, type Shape } from './shape.js';

/** Gives the token of a key. A primitive, and an object that counts by identity, is its own token. */
export interface Reader {
  /** A look-up passes `mayEnter: false`, so that it stores nothing. */
  (key: unknown, mayEnter: boolean): unknown;
  /** How many values it has read so far. */
  work: number;
}

/** Inside a key, whatever holds more values than this is read only once, as a record is. */
export const LARGE = 256;

/** An object whose parts are being read. */
interface Open {
  readonly key: object;
  readonly shape: Shape;
  readonly tokens: unknown[];
  readonly start: number;
}

/**
 * Reads keys from the inside out: `tokenOf` gets each object after the tokens of its parts. It keeps a
 * stack of its own, so that no depth is a stack overflow.
 */
export function readerOf(
  tokenOf: (
    label: Shape['label'],
    tokens: Shape['parts'],
    key: object,
    mayEnter: boolean,
  ) => object,
  normalize: (key: unknown) => unknown = identity,
): Reader {
  let entered = new WeakMap<object, unknown>();
  let lookedUp: typeof entered | undefined;
  let count = 0;
  const remember = (part: object, token: unknown, mayEnter: boolean): void => {
    // V8's WeakMap all but stops at two million keys.
    if (++count % 2 ** 20 === 0) [entered, lookedUp] = [new WeakMap(), undefined];
    (mayEnter ? entered : (lookedUp ??= new WeakMap())).set(part, token);
  };

  const read = (key: unknown, mayEnter: boolean): unknown => {
    // What a look-up did not find may be about to enter.
    if (mayEnter) lookedUp = undefined;
    const open: Open[] = [];
    let top: Open | undefined;
    let ancestors: Set<unknown> | undefined;
    let lastCycle = 0;
    for (; ; key = top.shape.parts[top.tokens.length]) {
      // Go down: find the token of a value, or open it.
      const start = ++read.work;
      let token = (key = normalize(key));
      if (isObject(key)) {
        if (top) (ancestors ??= new Set()).add(top.key);
        const known = ancestors?.has(key) ? key : (entered.get(key) ?? lookedUp?.get(key));
        if (IDENTITY in key) token = (key as object as Handle)[IDENTITY];
        else if (known === key) {
          // This is a cycle, so each node on the way here counts by identity.
          for (lastCycle = start; open.some(each => each.shape.isNode);) {
            top = open.pop()!;
            ancestors!.delete((token = top.key));
            if (top.shape.isNode) remember(top.key, token, mayEnter);
          }
        } else if (known && top) token = known;
        else {
          const shape = shapeOf(key);
          if (shape) open.push((token = { key, shape, tokens: [], start }));
        }
      }
      // Go up: close each object that has the tokens of all its parts.
      while ((top = open.at(-1))) {
        const { label, parts } = top.shape;
        if (token !== top) top.tokens.push(token);
        const tokens = ArrayBuffer.isView(parts) ? parts : top.tokens;
        if (tokens.length < parts.length) break;
        if (tokens === parts) read.work += parts.length;
        ancestors?.delete(top.key);
        open.pop();
        token = tokenOf(label, tokens, top.key, mayEnter);
        const isLarge = read.work - top.start > LARGE && top.start > lastCycle;
        if (open.length && (isLarge || (mayEnter && label === 'record'))) {
          remember(top.key, token, mayEnter);
        }
      }
      if (!top) return token;
    }
  };
  read.work = 0;
  return read;
}
