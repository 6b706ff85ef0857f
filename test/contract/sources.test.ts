import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { syncPaths } from '../support/paths.js';
import { loop } from '../support/sources.js';

describe('a one-shot source', () => {
  test('cannot be read twice through two views that share it', () => {
    const base = m.pipe(
      [1, 2].values(),
      m.map(n => n),
    );
    m.pipe(base, m.first());
    expect(() => [...m.pipe(base, m.take(1))]).toThrow(/^map: .*cache.*defer/);
  });

  test('is known also behind an iterable that hands out the same iterator', () => {
    const iterator = [1].values();
    const view = m.pipe({ [Symbol.iterator]: () => iterator }, m.take(5));
    expect([...view]).toEqual([1]);
    expect(() => [...view]).toThrow(/cache.*defer/);
  });
});

describe('sources', () => {
  test.each([
    [new Float64Array([1, 2]), [1, 2]],
    ['a😀', ['a', '😀']],
    [new Map([[1, 2]]), [[1, 2]]],
    [Array(2), [undefined, undefined]],
  ])('%p is read as its iterator reads it', (source, expected) => {
    expect(m.pipe(source, m.take(9), m.toArray())).toEqual(expected);
    expect(compile(m.toArray())(source)).toEqual(expected);
  });

  test('a view sees later changes to its array', () => {
    const array = [1];
    const view = m.pipe(
      array,
      m.map(n => -n),
    );
    array.push(2);
    expect([...view]).toEqual([-1, -2]);
  });
});

class Stack extends Array {
  *[Symbol.iterator]() {
    for (let i = this.length; i-- > 0;) yield this[i];
  }
}
class Bytes extends Uint8Array {
  *[Symbol.iterator]() {
    yield* [3, 2, 1];
  }
}
class Ring extends Array {
  at() {
    return 'not this';
  }
}
const detached = (numbers = new Uint8Array(3)) => {
  structuredClone(numbers.buffer, { transfer: [numbers.buffer] });
  return numbers;
};

/** The places where a step reads an iterable, each giving its elements. */
const readers = {
  ...Object.fromEntries(
    Object.entries(syncPaths).flatMap(([name, run]) => [
      [`the source, ${name}`, xs => run(xs, m.take(9), m.toArray())],
      [`an inner iterable, ${name}`, xs => run([[], xs], m.flatten(), m.toArray())],
      [`an inner view, ${name}`, xs => run([[], xs], m.flatMap(m.map(n => n)), m.toArray())],
      [
        `the other of zipWith, ${name}`,
        xs =>
          run(
            [0, 0, 0],
            m.zipWith(xs, (_, n) => n),
            m.toArray(),
          ),
      ],
      [
        `a view in zipWith, ${name}`,
        xs =>
          run(
            [0, 0, 0],
            m.zipWith(m.map(n => n)(xs), (_, n) => n),
            m.toArray(),
          ),
      ],
    ]),
  ),
  'a loop': xs => [...m.map(n => n)(xs)],
  zip: xs => [...m.zip(xs)].flat(),
  concat: xs => [...m.concat([], xs)],
};

describe.each(Object.entries(readers))('as %s', (_, read) => {
  test('an array is read as for…of reads it', () => {
    const own = Object.assign([1, 2, 3], { [Symbol.iterator]: () => [3, 2, 1].values() });
    for (const source of [Stack.of(1, 2, 3), Bytes.of(1, 2, 3), own, Ring.of(3, 2, 1)]) {
      expect(read(source)).toEqual([3, 2, 1]);
    }
  });

  test('what for…of refuses is refused', () => {
    const noIterator = Object.assign([1], { [Symbol.iterator]: undefined });
    for (const source of [noIterator, new DataView(new ArrayBuffer(1)), detached()]) {
      expect(() => read(source)).toThrow(/iterable|detached/);
    }
  });
});

test('the loops that collectors have of their own also respect an iterator', () => {
  const source = Object.assign([1, 2], { [Symbol.iterator]: () => [7].values() });
  expect([m.summing()(source), m.max()(source)]).toEqual([7, m.some(7)]);
});

test.each(Object.entries({ ...syncPaths, looped: (xs, step) => [...step(xs)] }))(
  'a typed array that is detached meanwhile is an error, %s',
  (_, run) => {
    const numbers = Uint8Array.of(0, 1, 0);
    expect(() =>
      run(
        numbers,
        m.tap(n => n && detached(numbers)),
        m.toArray(),
      ),
    ).toThrow(/detached/);
  },
);

test('a result of return() that is no object is refused, as for…of refuses it', () => {
  const source = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => 7 }) };
  for (const read of [loop, m.toArray()]) expect(() => read(m.take(1)(source))).toThrow(/object/);
});
