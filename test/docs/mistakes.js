// The cases of docs/troubleshooting.md, for each compiler that is tested.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const text = path => readFileSync(new URL(path, import.meta.url), 'utf8');

const [declarations, ...cases] = [
  ...text('../../docs/troubleshooting.md').matchAll(/^```text\n([^]*?)\n```/gm),
].map(([, block]) => block.split('\n\n'));

const IMPORTS = `import {
  aggregateBy, attach, compose, counting, filter, filterBy, groupingBy, gt, innerJoin, lag, map, onlyTypes,
  pipe, reducing, sortBy, summing, toArray,
} from 'millrace';`;

export const shownMessages = cases.map(([, message]) => message);

/** Compiles the cases in a folder that can import the package. A message is cut where the page cuts it. */
export function messagesOf(tsc, folder) {
  mkdirSync(folder, { recursive: true });
  const source = [IMPORTS, ...declarations, ...cases.map(([code]) => code)];
  writeFileSync(join(folder, 'cases.ts'), source.join('\n'));
  writeFileSync(join(folder, 'tsconfig.json'), text('../types/tsconfig.json'));

  const { stdout } = spawnSync(tsc, ['--project', folder], { encoding: 'utf8' });
  return stdout
    .split(/^.*error TS\d+: /m)
    .slice(1)
    .map((message, i) =>
      shownMessages[i]?.endsWith('…') ? `${message.split('\n')[0]}\n  …` : message.trimEnd(),
    );
}
