// The real tools are in test/toolchains/. These stand-ins show which one is chosen, and when.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { importByTool, importByVite } from '../../../src/parallel/typeScript.js';
import { scratchFolder } from '../../support/files.js';
import { node } from '../../support/project.js';

const { write } = scratchFolder();

const TSX = {
  'node_modules/tsx/package.json': JSON.stringify({
    exports: {
      './package.json': './package.json',
      './esm/api': { import: { default: './api.cjs' } },
    },
  }),
  'node_modules/tsx/api.cjs': 'exports.tsImport = async () => "by tsx";',
};
const VITEST = {
  'node_modules/vitest/package.json': '{}',
  'node_modules/vite/index.js': 'exports.runnerImport = async () => ({ module: "by vite" });',
};

/** The URL of a module in a new project with these files. */
function moduleIn(files, name = 'report.ts') {
  const project = `${write('')}.project`;
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  return pathToFileURL(join(project, name)).href;
}
const failure = code => Object.assign(new Error('Node says no'), { code });
const refusal = failure('ERR_UNKNOWN_FILE_EXTENSION');

test('TypeScript that Node cannot run is an error that gives the fix', async () => {
  await expect(importByTool(moduleIn({}), refusal)).rejects.toMatchObject({
    message: expect.stringMatching(/^Node says no.*npm install --save-dev tsx$/),
    cause: refusal,
  });

  // No Node strips an enum.
  const module = moduleIn({ 'report.mts': 'enum Level { Info }' }, 'report.mts');
  const script = `import { collectParallel } from 'millrace/parallel';
    await collectParallel({ module: '${module}' })([1]).catch(error => console.log(error.message));`;
  expect(node(['--input-type=module', '--eval', script])).toMatch(
    /cannot load .*report.mts: .*--save-dev tsx/s,
  );
});

test.each([
  ['a.ts', refusal],
  ['a.mts', failure('ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX')],
  ['a.cts', failure('ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING')],
  ['a.tsx', failure('ERR_UNSUPPORTED_DIR_IMPORT')],
  ['a.ts', failure('ERR_MODULE_NOT_FOUND')],
  ['a.ts', new SyntaxError('There is no such export')],
])("%s is left to the project's tsx: %#", async (name, error) => {
  expect(await importByTool(moduleIn({ ...TSX, ...VITEST }, name), error)).toBe('by tsx');
});

test('or to the tsx that runs the program', async () => {
  process.execArgv.push(moduleIn(TSX, 'loader.mjs'));
  expect(await importByTool(moduleIn({}), refusal).finally(() => process.execArgv.pop())).toBe(
    'by tsx',
  );
});

test('but under Vitest to its Vite, if it has one', async () => {
  process.env.VITEST = 'true';
  try {
    expect(await importByTool(moduleIn({ ...TSX, ...VITEST }), refusal)).toBe('by vite');
    expect(await importByTool(moduleIn(TSX), refusal)).toBe('by tsx');
  } finally {
    delete process.env.VITEST;
  }
});

test.each([
  ['a.js', failure('ERR_MODULE_NOT_FOUND')],
  ['a.ts.js', refusal],
  ['a.ts', new Error('The module threw')],
])('any other fault of %s is passed on', async (name, error) => {
  await expect(importByTool(moduleIn(TSX, name), error)).rejects.toBe(error);
});

describe('a module in JavaScript that imports TypeScript', () => {
  const refusing = message => Object.assign(new Error(message), { code: refusal.code });
  const missing = (module, name) =>
    Object.assign(failure('ERR_MODULE_NOT_FOUND'), { url: new URL(name, module).href });

  test.each(['".ts"', '".mts"', '".cts"', '".tsx"', 'TypeScript enum'])(
    'is left to tsx if Node complains of %s',
    async words => {
      expect(await importByTool(moduleIn(TSX, 'a.js'), refusing(`Unknown ${words}`))).toBe(
        'by tsx',
      );
    },
  );

  test.each(['jsonl.js', 'jsonl'])('is left to tsx if it asks for jsonl.ts as %s', async name => {
    const module = moduleIn({ ...TSX, 'jsonl.ts': '' }, 'a.js');
    expect(await importByTool(module, missing(module, name))).toBe('by tsx');
  });

  test('is not, if what it imports is missing or is something else', async () => {
    const module = moduleIn(TSX, 'a.js');
    for (const error of [
      missing(module, 'b.js'),
      missing(module, 'data:text/javascript,'),
      Object.assign(missing(module, 'b.ts'), { message: 'Cannot find b.ts' }),
      refusing('Unknown ".tsv"'),
    ]) {
      await expect(importByTool(module, error)).rejects.toBe(error);
    }
  });
});

test("under Vitest, import.meta.env has the process's variables, and Vite's flags as booleans", async () => {
  const vite = `exports.runnerImport = async (path, { plugins }) => ({
    module: plugins.reduce((code, { transform }) => transform(code), 'return import.meta.env'),
  });`;
  const env = { VITE_SHOP: 'north', DEV: '1', PROD: '', SSR: '1' };
  process.env.VITEST = 'true';
  const code = await importByVite(
    moduleIn({ ...VITEST, 'node_modules/vite/index.js': vite }),
  ).finally(() => delete process.env.VITEST);
  expect(runInNewContext(`(() => { ${code} })()`, { process: { env } })).toEqual({
    ...env,
    DEV: true,
    PROD: false,
    SSR: true,
  });
});
