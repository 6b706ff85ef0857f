import { types } from 'node:util';
import * as v8 from 'node:v8';
import { factsOf, restore, type ErrorFacts } from './errors.js';

// States and elements are serialized by V8, which unlike a message keeps a Buffer a Buffer, and copies
// only the bytes that a typed array shows.

/** What is serialized in place of a value that holds errors. */
interface WithErrors {
  readonly 'millrace:errors': [Error, ErrorFacts][];
  readonly value: unknown;
}

/**
 * It keeps the properties of the `errors` in the value. It throws for what it cannot keep, as Node 20 does
 * by itself. Node 24 and Deno would leave a Blob empty.
 */
export function serialize(value: unknown, errors: readonly Error[] = []): Uint8Array {
  if (losesBlobs()) {
    for (const inner of objectsIn([value])) {
      if (inner instanceof Blob) {
        throw TypeError('a Blob cannot be serialized; read its bytes first');
      }
    }
  }
  if (!errors.length) return v8.serialize(value);
  const facts = errors.map((error): [Error, ErrorFacts] => [error, factsOf(error)]);
  return v8.serialize({ 'millrace:errors': facts, value } satisfies WithErrors);
}

export function deserialize(bytes: Uint8Array): unknown {
  const read = readValue(bytes) as WithErrors | undefined;
  if (!read?.['millrace:errors']) return read;
  for (const [clone, facts] of read['millrace:errors']) restore(clone, facts);
  return read.value;
}

let areBlobsLost: boolean | undefined;

function losesBlobs(): boolean {
  try {
    return (areBlobsLost ??= !(v8.deserialize(v8.serialize(new Blob([]))) instanceof Blob));
  } catch {
    return (areBlobsLost = false);
  }
}

type HostReader = v8.Deserializer & { _readHostObject?: () => ArrayBufferView };

/** Node would give each typed array as a view into the message, or into its pool of Buffers. */
function readValue(bytes: Uint8Array): unknown {
  const read = (v8.DefaultDeserializer?.prototype as HostReader | undefined)?._readHostObject;
  if (!read) return v8.deserialize(bytes);
  const reader: HostReader = new v8.DefaultDeserializer(bytes);
  reader._readHostObject = () => withOwnBuffer(read.call(reader));
  reader.readHeader();
  return reader.readValue();
}

function withOwnBuffer(view: ArrayBufferView): ArrayBufferView {
  const buffer = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
  if (Buffer.isBuffer(view)) return Buffer.from(buffer);
  return new (view.constructor as new (buffer: ArrayBufferLike) => ArrayBufferView)(buffer);
}

/** The objects that some values are or hold, each once. */
export function objectsIn(values: Iterable<unknown>): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if (typeof value === 'object' && value !== null) found.add(value);
  };
  for (const value of values) add(value);
  for (const object of found) {
    if (ArrayBuffer.isView(object)) continue;
    const isCollection = types.isMap(object) || types.isSet(object);
    for (const inner of isCollection ? object : Object.values(object)) add(inner);
  }
  return found;
}
