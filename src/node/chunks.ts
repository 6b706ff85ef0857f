import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { accessing, descriptorNamedBy, requireUnspent, type TextFile } from './textFile.js';

export const CHUNK_SIZE = 64 * 1024;

/** How long to wait for a descriptor that does not block and has nothing yet, in milliseconds. */
export const RETRY_DELAY = 5;

/** The bytes of a file, from its start. Each chunk overwrites the one before. */
export function* chunksOf(file: TextFile): Generator<Uint8Array> {
  requireUnspent(file);
  const inherited = inheritedBy(file);
  const descriptor = inherited ?? accessing(file, () => openSync(file.path as string, 'r'));
  try {
    const isOneShot = descriptor === inherited || !fstatSync(descriptor).isFile();
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let length; (length = accessing(file, () => readOn(descriptor, buffer)));) {
      file.isSpent = isOneShot;
      yield buffer.subarray(0, length);
    }
  } finally {
    if (descriptor !== inherited) closeSync(descriptor);
  }
}

/** The descriptor to read as it is. A child's standard input is often a socket, which cannot be opened again. */
function inheritedBy(file: TextFile): number | undefined {
  const descriptor = descriptorNamedBy(file.path);
  if (descriptor === undefined || descriptor === file.path) return descriptor;
  return accessing(file, () => statSync(file.path as string)).isSocket() ? descriptor : undefined;
}

function readOn(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      // Standard input stops blocking once anything in the process has touched `process.stdin`.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_DELAY);
    }
  }
}
