import { deserialize, objectsIn, serialize } from '../../../src/parallel/cloning.js';

test('a Buffer stays one, with a buffer of its own', () => {
  const copy = deserialize(serialize(Buffer.from('ab')));
  expect([Buffer.isBuffer(copy), copy.buffer.byteLength]).toEqual([true, 2]);
});

test('the objects in some values leave out primitives, and what a typed array has', () => {
  const bytes = Object.assign(Uint8Array.of(1), { note: {} });
  expect([...objectsIn([1, 'a', bytes])]).toEqual([bytes]);
});

test('where a Blob would arrive empty, it is refused', async () => {
  const { Blob } = globalThis;
  // This one is cloned to a plain object, as a real one is on Node 24 and Deno.
  globalThis.Blob = class {};
  try {
    const lossy = await import('../../../src/parallel/cloning.ts?lossy');
    expect(() => lossy.serialize({ file: new globalThis.Blob() })).toThrow('read its bytes first');
    expect(lossy.deserialize(lossy.serialize({ size: 1 })).size).toBe(1);
  } finally {
    globalThis.Blob = Blob;
  }
});
