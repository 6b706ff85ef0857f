import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { accessing, requireUnspent, type TextFile } from './textFile.js';

export const CHUNK_SIZE = 64 * 1024;

/** How long to wait for a descriptor that does not block and has nothing yet, in milliseconds. */
export const RETRY_DELAY = 5;

/** The bytes of a file, from its start. Each chunk overwrites the one before. */
export function* chunksOf(file: TextFile): Generator<Uint8Array> {
  requireUnspent(file);
  const { path } = file;
  const descriptor = typeof path === 'number' ? path : accessing(file, () => openSync(path, 'r'));
  try {
    const isOneShot = descriptor === path || !fstatSync(descriptor).isFile();
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let length; (length = accessing(file, () => readOn(descriptor, buffer)));) {
      file.isSpent = isOneShot;
      yield buffer.subarray(0, length);
    }
  } finally {
    if (descriptor !== path) closeSync(descriptor);
  }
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
