import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const read = path => readFileSync(join(root, path), 'utf8');

export const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter(name => name.endsWith(extension))
    .map(name => join(folder, name));

/** Runs plain Node, which sees the built package, and gives what it printed. */
export function node(args, options?) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    ...options,
  });
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout;
}

export const tsc = project => node(['node_modules/typescript/bin/tsc', '--project', project]);
