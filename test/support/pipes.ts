import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

let count = 0;

/** Gives `work` the path of a named pipe with some text in it, whose writer stays open until that is done. */
export async function withOpenFifo(folder, text, work) {
  const path = join(folder, `fifo-${count++}`);
  execFileSync('mkfifo', [path]);
  const writer = openSync(path, 'r+');
  try {
    writeSync(writer, text);
    return await work(path);
  } finally {
    closeSync(writer);
  }
}

/** The arguments for Node to run some code, with the package's entries imported. */
export const program = code => [
  '--input-type=module',
  '--eval',
  `import * as m from 'millrace'; import { readLines, readLinesAsync } from 'millrace/node'; ${code}`,
];
