import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { node, read, root, tsc } from '../support/project.js';
import { examples, exported, pages } from './examples.js';

const folder = join(root, 'build/examples');
let typeErrors;
let errors;

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name, module } of examples) writeFileSync(join(folder, `${name}.ts`), module);
  const config = {
    extends: '../../test/types/tsconfig.json',
    compilerOptions: { noEmit: false, noUncheckedIndexedAccess: true },
    include: ['*.ts'],
    exclude: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  try {
    typeErrors = tsc(folder);
  } catch (error) {
    typeErrors = error.message;
  }
  errors = JSON.parse(
    node([join(root, 'test/docs/runAll.js'), ...examples.map(({ name }) => name)], { cwd: folder }),
  );
});

test('every example type-checks', () => {
  expect(typeErrors).toBe('');
});

test.each(examples)('$path: $title gives what it says', ({ name, code, assertions }) => {
  expect(errors[name]).toBeUndefined();
  expect(assertions).toBe(code.split('// =>').length - 1);
});

test('every exported function has an example that uses it', () => {
  const documented = examples.filter(
    ({ path, title, code }) => path.endsWith('.ts') && code.includes(title),
  );
  expect(documented.map(({ title }) => title).sort()).toEqual(exported.toSorted());
});

test('every exported function has its signature in the reference', () => {
  const reference = pages
    .filter(path => path.includes('reference'))
    .map(read)
    .join('\n');
  const hasSignature = name => new RegExp(`^(function )?${name}[<(:]`, 'm').test(reference);
  expect(exported.filter(name => !hasSignature(name))).toEqual([]);
});

test.each(pages)('the links in %s lead somewhere', path => {
  const anchorsOf = text =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(path).replace(/^```[^]*?^```/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return (
        !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
