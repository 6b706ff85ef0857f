// Installs the package as a user would, outside the checkout, and runs the smoke suite everywhere:
// node test/runtimes/run.js <tarball>
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messagesOf, shownMessages } from '../docs/mistakes.js';
import { runInBrowser } from './browser.js';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const tool = name => here(`node_modules/.bin/${name}`);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    timeout: 600_000,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' },
  });

const scratch = mkdtempSync(join(tmpdir(), 'millrace-runtimes-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const { devDependencies } = JSON.parse(readFileSync(here('../../package.json'), 'utf8'));
  const peers = ['piscina', 'fast-check', '@types/node', 'expect-type'].map(
    peer => `${peer}@${devDependencies[peer]}`,
  );
  run(project, 'npm', 'install', source, ...peers);
  cpSync(here('smoke'), project, { recursive: true });
  return project;
}

function smoke(label, project, command, ...args) {
  run(project, command, ...args, 'server.js');
  run(project, command, ...args, 'io.js', ...args);
  console.log(`ok  ${label}, on ${run(project, command, '--version').split('\n')[0]}`);
}

const packed = install('packed', resolve(process.argv[2]));
smoke('the tarball under Node', packed, process.execPath);
smoke('the tarball under Node', packed, tool('node'));
smoke('the tarball under Bun', packed, tool('bun'));
smoke('the tarball under Deno', packed, tool('deno'), 'run', '--allow-all');
smoke(
  'the git repository under Node',
  install('git', `git+${pathToFileURL(here('../..'))}`),
  process.execPath,
);

cpSync(here('../types'), join(packed, 'types'), { recursive: true });
run(packed, tool('tsc'), '--project', 'types');
assert.deepEqual(messagesOf(tool('tsc'), join(packed, 'mistakes')), shownMessages);
console.log(
  `ok  the type tests and messages, on TypeScript ${run(packed, tool('tsc'), '--version').trim()}`,
);

const [{ text }] = buildSync({
  entryPoints: [join(packed, 'page.js')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
assert.deepEqual(await runInBrowser(text, join(scratch, 'profile')), {
  main: [],
  compile: ['eval'],
});
console.log(
  'ok  Chromium with eval forbidden: no violation from the main entry, and compile falls back',
);
