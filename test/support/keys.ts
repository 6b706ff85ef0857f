// Keys of every kind that the equality rule knows, and a plain model of that rule.
import fc from 'fast-check';
import * as m from 'millrace';

export class Token {}

export class Money {
  constructor(cents) {
    this.cents = cents;
  }
  equals(other) {
    return this.cents === other.cents;
  }
  toJSON() {
    return `${this.cents}`;
  }
}

/** Its text hides what its class compares. */
export class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  static reveal = secret => secret.#value;
  equals(other) {
    return this.#value === other.#value;
  }
  toJSON() {
    return '[redacted]';
  }
}

/** It has no equality method, and its text is only one of its fields. */
export class Price {
  constructor(amount, currency) {
    Object.assign(this, { amount, currency });
  }
  toJSON() {
    return this.amount;
  }
}

const selfish = () => {
  const record = {};
  return Object.assign(record, { record });
};
export const IDENTITIES = [new Token(), new Token(), selfish(), selfish()];

const chain = (length, end) => Array.from({ length }).reduce(next => ({ next }), end);

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.5,
  NaN,
  Infinity,
  2 ** 28,
  -(2 ** 28),
  2 ** 31,
  -(2 ** 32) - 1,
  2 ** 53,
];

/** Keys that a structured clone leaves equal, and `more`. */
export const keysOf = (...more) =>
  fc.letrec(tie => ({
    key: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...NUMBERS, '', '1', '1,1', 1n, null, undefined, true),
      fc.constantFrom(0, 1, -1, 2 ** 32, NaN).map(time => new Date(time)),
      fc.constantFrom([], [1], [1, 1]).map(bytes => Buffer.from(bytes)),
      fc.array(tie('key'), { maxLength: 3 }),
      fc.array(tie('key'), { maxLength: 1 }).map(held => (held.length ? m.some(held[0]) : m.none)),
      fc
        .array(fc.tuple(fc.constantFrom('a', 'b'), tie('key')), { maxLength: 2 })
        .map(Object.fromEntries),
      fc.nat(1).map(end => chain(40, end)),
      ...more,
    ),
  })).key;

export const anyKey = keysOf(
  fc.nat(IDENTITIES.length - 1).map(at => IDENTITIES[at]),
  fc.nat(1).map(cents => new Money(cents)),
  fc.nat(1).map(value => new Secret(value)),
  fc.constantFrom('EUR', 'USD').map(currency => new Price(5, currency)),
);

/** A text that is the same for equal keys, and for no others. */
export function spelt(key) {
  if (typeof key !== 'object' || key === null) return `${typeof key} ${key}`;
  if (reachesCycle(key) && !Array.isArray(key) && !key._tag) return `object ${idOf(key)}`;
  if (key instanceof Token) return `object ${idOf(key)}`;
  if (Array.isArray(key)) return `[${key.map(spelt)}]`;
  if (key instanceof Money) return `Money ${key.cents}`;
  if (key instanceof Secret) return `Secret ${Secret.reveal(key)}`;
  if (key instanceof Price) return `Price ${key.amount} ${key.currency}`;
  if (key.getTime) return `Date ${+key}`;
  if (ArrayBuffer.isView(key)) return `bytes (${key.join(' ')})`;
  return `{${Object.keys(key)
    .sort()
    .map(name => `${name}: ${spelt(key[name])}`)}}`;
}

const ids = new WeakMap();
let count = 0;
const idOf = object => ids.get(object) ?? ids.set(object, ++count).get(object);

const reachesCycle = key =>
  Object(key) === key && (key.record === key || Object.values(key).some(reachesCycle));

/** An equal key that is another object, wherever it can be. */
export function twinOf(key) {
  if (typeof key !== 'object' || key === null || spelt(key).startsWith('object')) return key;
  if (Array.isArray(key)) return key.map(twinOf);
  if (key instanceof Money) return new Money(key.cents);
  if (key instanceof Secret) return new Secret(Secret.reveal(key));
  if (key instanceof Price) return new Price(key.amount, key.currency);
  if (key.getTime) return new Date(key);
  if (ArrayBuffer.isView(key)) return Uint8Array.from(key);
  return Object.fromEntries(
    Object.entries(key)
      .reverse()
      .map(([name, value]) => [name, twinOf(value)]),
  );
}
