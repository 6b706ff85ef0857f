import {
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that is removed after the test file has run. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'millrace-')));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  const write = contents => {
    const path = join(folder, `${count++}.txt`);
    writeFileSync(path, contents);
    return path;
  };
  return { folder, write };
}

/** Open files and threads can be counted only where there is a /proc. */
export const testOnLinux = process.platform === 'linux' ? test : test.skip;

export const descriptorsOf = path =>
  readdirSync('/proc/self/fd').filter(descriptor => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`) === path;
    } catch {
      return false;
    }
  }).length;
