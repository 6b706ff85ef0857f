import fc from 'fast-check';
import * as m from 'millrace';
import { assertCollector, assertImplies } from 'millrace/testing';

/** As under Jest with jsdom. */
function without(name, action) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value: undefined, configurable: true });
  try {
    action();
  } finally {
    Object.defineProperty(globalThis, name, descriptor);
  }
}

test('a missing structuredClone is named, where it is needed', () =>
  without('structuredClone', () => {
    expect(() => assertCollector(fc.nat(), m.counting())).toThrow(
      /^assertCollector: this environment has no structuredClone.*testEnvironment/,
    );
    assertCollector(fc.nat(), m.flow(m.drop(1), m.counting()));
  }));

test('so is a missing TextDecoder', () =>
  without('TextDecoder', () => {
    const complaint = 'decodeLines: this environment has no TextDecoder';
    expect(() => m.decodeLines({ encoding: 'utf-8' })).toThrow(complaint);
    expect(() => [...m.decodeLines()([Uint8Array.of(65)])]).toThrow(complaint);
    expect([...m.decodeLines()(['a\nb'])]).toEqual(['a', 'b']);
  }));

test('a state that cannot be cloned is explained', () => {
  const counter = m.collector({
    create: () => ({ n: 0, format: String }),
    add: state => void state.n++,
    merge: (left, right) => ({ ...left, n: left.n + right.n }),
  });
  expect(() => assertCollector(fc.nat(), counter)).toThrow(
    /its state cannot be cloned.*plain data/s,
  );
});

test('an implication whose premise never held is a failure', () => {
  const isSeven = n => n === 7777;
  expect(() => assertImplies(fc.nat(9), isSeven, () => false)).toThrow(
    'assertImplies: the first predicate never held in',
  );
  assertImplies(fc.nat(9), isSeven, m.gt(0), { examples: [7777] });
});
