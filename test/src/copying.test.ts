import * as m from 'millrace';
import { runInNewContext } from 'node:vm';
import { copyOfData, obstacleIn } from '../../src/support/copying.js';

const plain = () => ({
  primitives: [1, 'a', 2n, null, undefined, true],
  date: new Date(5),
  pattern: /a/,
  map: new Map([['a', { set: new Set([1]) }]]),
  bytes: [
    Buffer.of(1),
    Float64Array.of(1.5),
    new ArrayBuffer(2),
    new DataView(new ArrayBuffer(3), 1),
  ],
  bare: Object.assign(Object.create(null), { a: [1] }),
});

test('plain data has no obstacle, from whichever realm', () => {
  const foreign = runInNewContext('({ a: [new Date(), new Map([[1, new Int8Array(1)]])] })');
  expect(obstacleIn([plain(), foreign, m.groupingBy(String)([1])])).toBeUndefined();
});

const cyclic = { list: [] };
cyclic.list.push(cyclic);

test.each([
  [new (class Empty {})(), 'an instance of Empty'],
  [new (class Stack extends Array {})(), 'an instance of Stack'],
  [new (class Cache extends Map {})(), 'an instance of Cache'],
  [new (class Pixels extends Uint8Array {})(), 'an instance of Pixels'],
  [new Error(), 'an instance of Error'],
  [new Map([[1, () => {}]]), 'a function'],
  [new Set([Symbol()]), 'a symbol'],
  [new Set([{}]), 'a key that is compared by identity'],
  [{ [Symbol()]: 1 }, 'a symbol key'],
  [Object.defineProperty({}, 'hidden', { value: 1 }), 'not enumerable'],
  [cyclic, 'a cycle'],
  [
    {
      get a() {
        throw Error();
      },
    },
    'a getter that throws',
  ],
])('an obstacle is found and named (%#)', (value, obstacle) => {
  expect(obstacleIn([{ value }])).toContain(obstacle);
});

test('data that shares its parts is not looked through once for each way to them', () => {
  const doubled = Array.from({ length: 200 }).reduce(inner => [inner, inner], 1);
  expect(obstacleIn(doubled)).toBeUndefined();
  const copy = copyOfData(doubled);
  expect([copy[0] === copy[1], copy[0] === doubled[0]]).toEqual([true, false]);
});

test('a copy is equal, and no change to the original reaches it', () => {
  const original = plain();
  const copy = copyOfData(original);
  original.date.setTime(0);
  original.map.get('a').set.add(2);
  original.bytes[0][0] = original.bytes[1][0] = original.bare.a[0] = 9;
  new Uint8Array(original.bytes[2]).fill(9);
  original.bytes[3].setInt8(0, 9);
  expect(copy).toStrictEqual(plain());
  expect([copy.bytes[3].byteLength, copy.bytes[3].getInt8(0)]).toEqual([2, 0]);
});

test('a copy shares instances, and keeps cycles', () => {
  const url = new URL('https://example.com');
  const copy = copyOfData({ url, cyclic });
  expect([copy.url === url, copy.cyclic === cyclic, copy.cyclic.list[0] === copy.cyclic]).toEqual([
    true,
    false,
    true,
  ]);
});
