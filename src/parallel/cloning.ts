import * as v8 from 'node:v8';

// Plain data is serialized by V8, which unlike a message keeps a Buffer a Buffer, and copies only the bytes
// that a typed array shows.

export const serialize = (value: unknown): Uint8Array => v8.serialize(value);

type HostReader = v8.Deserializer & { _readHostObject?: () => ArrayBufferView };

/** Node would give each typed array as a view into the message, or into its pool of Buffers. */
export function deserialize(bytes: Uint8Array): unknown {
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
