// The hashes of `approxDistinct`, for keys that are objects.
import { IDENTITY, type Handle } from '../../src/keys/identity.js';
import { accepts } from '../../src/keys/shape.js';
import { show } from '../../src/support/checks.js';
import { hashing, hashOf } from './hash.js';

const NAME = 'approxDistinct';

/** How many instances it remembers at a time, to see whether a text is enough to tell them apart. */
const SAMPLE = 1000;

/** A state must stay plain data, so what its reader remembers is kept beside it. */
const HASHES = /* @__PURE__ */ new WeakMap<object, (key: unknown) => number>();

export function hashOfObject(key: object, state: object): number {
  if (IDENTITY in key) return hashOf(NAME, `object ${numberOf((key as Handle)[IDENTITY])}`);
  return (HASHES.get(state) ?? HASHES.set(state, newHash()).get(state)!)(key);
}

function newHash(): (key: unknown) => number {
  const byText = new Map<unknown, object>();
  return hashing(NAME, (instance, text) => {
    if (byText.size === SAMPLE) byText.clear();
    const peer = byText.get(text);
    byText.set(text, instance);
    if (!peer || accepts(peer, instance) || !accepts(instance, instance)) return;
    throw TypeError(
      `${NAME}: two unequal instances of ${instance.constructor.name} have the text ${show(text)}, and so one hash; select an id, or use countingDistinct`,
    );
  });
}

/** V8's WeakMap all but stops at two million keys, so each of these has at most one million. */
const NUMBERS: WeakMap<object, number>[] = [];
let count = 0;

/** A number that no other object of this process has. */
function numberOf(object: object): number {
  const known = NUMBERS.find(numbers => numbers.has(object));
  if (known) return known.get(object)!;
  if (count % 2 ** 20 === 0) NUMBERS.unshift(new WeakMap());
  NUMBERS[0].set(object, count);
  return count++;
}
