// The real tools are in test/toolchains/. These stand-ins show which one is chosen, and when.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../../support/files.js';
import { node, root } from '../../support/project.js';

const { write } = scratchFolder();

const TSX = {
  'node_modules/tsx/package.json': JSON.stringify({
    exports: {
      './package.json': './package.json',
      './esm/api': { import: { default: './api.js' } },
    },
  }),
  'node_modules/tsx/api.js': 'exports.tsImport = async () => { throw Error("by tsx") };',
};
const VITEST = {
  'node_modules/vitest/package.json': '{}',
  'node_modules/vite/index.js': 'exports.runnerImport = async () => { throw Error("by vite") };',
};

/** What goes wrong when a module is named in a new project with these files. */
function failureOf(module, files, env = {}) {
  const project = `${write('')}.project`;
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  const script = `import { collectParallel } from 'millrace/parallel';
    await collectParallel({ module: process.argv[1] })([1]).catch(error => console.log(error.message));`;
  return node(['--input-type=module', '--eval', script, join(project, module)], { cwd: root, env });
}

// No Node strips an enum.
const TYPED = { 'report.mts': 'enum Level { Info }' };

test('TypeScript that Node cannot run is an error that gives the fix', () => {
  expect(failureOf('report.mts', TYPED)).toMatch(
    /cannot load .*report.mts: .*npm install --save-dev tsx/s,
  );
});

test("it is left to the project's tsx, but under Vitest to its Vite", () => {
  const files = { ...TYPED, ...TSX, ...VITEST };
  expect(failureOf('report.mts', files)).toContain('by tsx');
  expect(failureOf('report.mts', files, { VITEST: 'true' })).toContain('by vite');
});

test('a fault in JavaScript is not', () => {
  expect(failureOf('report.mjs', { 'report.mjs': 'import "./absent.js";', ...TSX })).toContain(
    'absent.js',
  );
});
