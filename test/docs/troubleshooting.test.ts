import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, root, tsc } from '../support/project.js';

const [declarations, ...cases] = [
  ...read('docs/troubleshooting.md').matchAll(/^```text\n([^]*?)\n```/gm),
].map(([, block]) => block.split('\n\n'));

test('each mistake gets the message that the page shows, and no other', () => {
  const folder = join(root, 'build/troubleshooting');
  mkdirSync(folder, { recursive: true });
  const imports = "import { filterBy, gt, pipe, sortBy, toArray } from 'millrace';";
  writeFileSync(
    join(folder, 'cases.ts'),
    [imports, ...declarations, ...cases.map(([code]) => code)].join('\n'),
  );
  const config = { extends: '../../test/types/tsconfig.json', include: ['*.ts'], exclude: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  let output = '';
  try {
    tsc(folder);
  } catch (error) {
    output = error.message;
  }
  const messages = output.split(/^.*error TS\d+: /m).slice(1);
  expect(messages.map(message => message.trimEnd())).toEqual(cases.map(([, message]) => message));
  expect(cases).toHaveLength(4);
});
