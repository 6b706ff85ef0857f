import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { examples, exported } from '../docs/examples.js';
import { node, root } from '../support/project.js';

/** Exports each call of a public function in an example: where it stands, and by itself. */
function exporting({ module, name }) {
  const file = ts.createSourceFile(`${name}.ts`, module, ts.ScriptTarget.Latest, true);
  const [calls, called] = [[], []];
  const visit = node => {
    const parts = ts.isCallExpression(node) ? [node.expression, ...node.arguments] : [];
    const used = parts.map(part => part.getText()).filter(text => exported.includes(text));
    if (used.length) calls.push(node);
    called.push(...used);
    node.forEachChild(visit);
  };
  visit(file);
  const lines = calls.map((call, i) => `export const result${i} = ${call.getText()};`);
  return {
    name,
    text: [module, ...lines].join('\n'),
    called,
  };
}

const modules = examples.map(exporting);

test('the examples call every public function', () => {
  const called = modules.flatMap(({ called }) => called);
  expect(exported.filter(name => !called.includes(name))).toEqual([]);
});

test('a library can export what any of those calls gives', () => {
  const folder = join(root, 'build/exports');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name, text } of modules) writeFileSync(join(folder, `${name}.ts`), text);
  // A step that is taken out of its pipe may not type-check, so only its declaration is checked.
  const compilerOptions = {
    noEmit: false,
    emitDeclarationOnly: true,
    noCheck: true,
  };
  const config = {
    extends: '../../test/types/tsconfig.json',
    compilerOptions,
    include: ['*.ts'],
    exclude: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  // A recursive type with no name makes the compiler write for minutes.
  expect(node(['node_modules/typescript/bin/tsc', '--project', folder], { timeout: 150_000 })).toBe(
    '',
  );
}, 160_000);
