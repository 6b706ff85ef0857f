// Installs the package with pnpm, outside the checkout, and tries the tools that people build with:
// node test/toolchains/run.js <tarball>
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import webpack from 'webpack';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const tool = path => here(`node_modules/${path}`);
const NODES = [process.execPath, here('../runtimes/node_modules/.bin/node')];

const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'millrace-toolchains-')));
process.on('exit', () => fs.rmSync(project, { recursive: true, force: true, maxRetries: 5 }));
const inProject = path => join(project, path);

function attempt(command, ...args) {
  const options = { cwd: project, encoding: 'utf8', timeout: 300_000, killSignal: 'SIGKILL' };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout: stdout?.trim(), output: stdout + stderr };
}

function run(command, ...args) {
  const { status, stdout, output } = attempt(command, ...args);
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${output}`);
  return stdout;
}

function install() {
  fs.cpSync(here('project'), project, { recursive: true });
  fs.cpSync(here('../runtimes/smoke'), project, { recursive: true });
  fs.writeFileSync(inProject('package.json'), '{ "type": "module" }');
  const { devDependencies } = JSON.parse(fs.readFileSync(here('../../package.json'), 'utf8'));
  const peers = ['fp-ts', 'piscina', 'fast-check', '@types/node', 'expect-type'].map(
    peer => `${peer}@${devDependencies[peer]}`,
  );
  run(tool('.bin/pnpm'), 'add', '--store-dir=.store', resolve(process.argv[2]), ...peers);
  run(process.execPath, 'server.js');
  console.log('ok  pnpm');
}

function compilers() {
  const tsc = name => tool(`typescript-${name}/bin/tsc`);
  const FLAGS = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022'];
  const NODE_NEXT = [...FLAGS, '--module', 'nodenext'];
  const [, example] = fs.readFileSync(here('../../README.md'), 'utf8').match(/```ts\n([^]*?)```/);
  fs.writeFileSync(inProject('readme.ts'), example);
  fs.cpSync(here('../types'), inProject('types'), { recursive: true });

  // These two also use what later compilers added: inferred guards, and generic typed arrays.
  for (const name of ['predicates.ts', 'collectors.ts']) fs.rmSync(inProject(`types/${name}`));
  run(tsc('floor'), '--project', 'types');
  run(tsc('floor'), ...NODE_NEXT, 'readme.ts');
  console.log(
    `ok  the README's example and the type tests, on TypeScript ${run(tsc('floor'), '--version')}`,
  );

  fs.cpSync(here('../../examples/tpch'), inProject('tpch'), { recursive: true });
  for (const version of ['5.0', '5.3']) {
    run(tsc(version), '--project', 'tpch');
    for (const flags of [NODE_NEXT, [...FLAGS, '--module', 'commonjs']]) {
      run(tsc(version), ...flags, '--types', 'node', 'readme.ts', 'older.ts');
    }
    run(tsc(version), ...NODE_NEXT, '--types', 'node', 'types/named.ts', 'types/identity.ts');
    console.log(
      `ok  TypeScript ${version} compiles TPC-H and every entry, and refuses wrong steps`,
    );
  }
}

/** Each bundles a file of the project, for browsers or for Node, as out/<name>.js. */
const BUNDLERS = {
  webpack: (entry, name, isForNode) =>
    new Promise((resolve, reject) =>
      webpack(
        {
          mode: 'production',
          target: isForNode ? 'node' : 'web',
          entry,
          output: { path: inProject('out'), filename: `${name}.js` },
        },
        (error, stats) =>
          error || stats.hasErrors() ? reject(error ?? new Error(String(stats))) : resolve(),
      ),
    ),
  vite: (entry, name, isForNode) =>
    build({
      root: project,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: isForNode,
        outDir: 'out',
        emptyOutDir: false,
        rollupOptions: { input: entry, output: { entryFileNames: `${name}.js` } },
      },
    }),
};

async function builds() {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    for (const isForNode of [false, true]) {
      await bundle(inProject('which.js'), 'which', isForNode);
      assert.equal(run(process.execPath, 'out/which.js'), `${isForNode}`);
      assert.equal(
        /generatedIndexed/.test(fs.readFileSync(inProject('out/which.js'), 'utf8')),
        isForNode,
      );
    }
    console.log(`ok  ${name} takes the generator for Node, and leaves it out for browsers`);
  }
}

async function bundlers() {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    await bundle(inProject('small.js'), name, false);
    const code = fs.readFileSync(inProject(`out/${name}.js`), 'utf8');
    const { length } = gzipSync(code);
    assert.equal(run(process.execPath, `out/${name}.js`), '4,6');
    // Each step has its name as a string, for its errors.
    assert.equal(
      code.match(/groupingBy|sortBy|approxQuantile|async iterable|DataView|new Function/g),
      null,
      `${name} keeps too much`,
    );
    assert.ok(length < 3200, `${name}: ${length} bytes`);
    console.log(`ok  ${name} drops what is not imported: ${length} bytes gzipped`);
  }
}

function workerd() {
  // workerd is given files. These are the conditions by which Wrangler chooses them.
  const { metafile } = buildSync({
    absWorkingDir: project,
    entryPoints: ['which.js'],
    conditions: ['workerd', 'worker', 'browser'],
    bundle: true,
    metafile: true,
    write: false,
  });
  assert.match(Object.keys(metafile.inputs).join(), /millrace\/dist\/index\.js/);
  const { status, output } = attempt(tool('.bin/workerd'), 'test', 'workerd.capnp');
  assert.ok(status === 0 && output.includes('All is as it should be.'), output);
  console.log('ok  workerd');
}

function typeScriptOnThreads() {
  const [, strippingNode] = NODES;
  assert.equal(run(strippingNode, 'main.ts'), '17,45');
  assert.equal(run(here('../runtimes/node_modules/.bin/bun'), 'main.ts'), '17,45');
  assert.equal(
    run(here('../runtimes/node_modules/.bin/deno'), 'run', '--allow-all', 'main.ts'),
    '17,45',
  );
  console.log('ok  TypeScript on threads, where the runtime strips types');

  fs.mkdirSync(inProject('commonjs'));
  fs.writeFileSync(inProject('commonjs/package.json'), '{ "type": "commonjs" }');
  for (const name of ['main.ts', 'report.ts']) {
    fs.cpSync(inProject(name), inProject(`commonjs/${name}`));
  }
  for (const node of NODES) {
    for (const main of ['main.ts', 'commonjs/main.ts']) {
      assert.equal(run(node, tool('tsx/dist/cli.mjs'), main), '17,45');
    }
  }
  for (const node of NODES) assert.equal(run(node, tool('tsx/dist/cli.mjs'), 'mixedMain.js'), '45');
  console.log('ok  the same under tsx: as ESM, as CommonJS, and imported by JavaScript');

  fs.symlinkSync(tool('vitest'), inProject('node_modules/vitest'));
  for (const node of NODES) run(node, tool('vitest/vitest.mjs'), 'run', 'report.spec.ts');
  console.log('ok  the same under Vitest');
}

/** These hook into `require`, which does not reach a thread. So the threads need tsx. */
function requireHooks() {
  const ours = path => here(`../../node_modules/${path}`);
  for (const name of ['typescript', 'ts-jest']) {
    fs.symlinkSync(ours(name), inProject(`node_modules/${name}`));
  }
  const commands = [
    [tool('ts-node/dist/bin.js'), '--project', 'required/tsconfig.json', 'required/main.ts'],
    [
      ours('jest/bin/jest.js'),
      '--config',
      'required/package.json',
      '--testRegex',
      'totals.jest.ts',
    ],
  ];
  const forEachRun = check => NODES.forEach(node => commands.forEach(args => check(node, ...args)));
  forEachRun((...command) =>
    assert.match(attempt(...command).output, /npm install --save-dev tsx/),
  );
  fs.symlinkSync(tool('tsx'), inProject('node_modules/tsx'));
  forEachRun(run);
  console.log('ok  under ts-node and ts-jest, threads ask for tsx, and work with it');
}

install();
compilers();
await builds();
await bundlers();
workerd();
typeScriptOnThreads();
requireHooks();
