/*
 * Finds the TypeScript examples in the docs and the doc comments, and turns each into a module.
 *
 * - `expression; // => value` becomes an assertion.
 * - Outside the README, names that an example does not declare are imported for it.
 * - A block after `<!-- shared -->` is put before each later block under the same `##` heading.
 * - A block whose first line is `// name.ts` is saved under that name, for others to load.
 */
import ts from 'typescript';
import { filesIn, read } from '../support/project.js';

export const pages = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...filesIn('docs', '.md')];

const IMPORTS = new Map([
  ['O', "import * as O from 'fp-ts/lib/Option.js';"],
  ['E', "import * as E from 'fp-ts/lib/Either.js';"],
  ['fc', "import fc from 'fast-check';"],
]);
export const exported = [];
for (const entry of [
  'millrace',
  'millrace/compile',
  'millrace/node',
  'millrace/parallel',
  'millrace/testing',
]) {
  for (const name of Object.keys(await import(entry))) {
    exported.push(name);
    if (!IMPORTS.has(name)) IMPORTS.set(name, `import { ${name} } from '${entry}';`);
  }
}

function* blocksOfPage(path) {
  let [heading, shared] = ['', ''];
  for (const [, level, title, marker, code] of read(path).matchAll(
    /^(#+) (.*)|(<!-- shared -->\s+)?^```ts\n([^]*?)^```/gm,
  )) {
    if (level) [heading, shared] = [title, level.length > 2 ? shared : ''];
    else if (marker) shared = code;
    else yield { path, title: heading, code: shared + code };
  }
}

function* blocksOfSource(path) {
  for (const [, code, name] of read(path).matchAll(
    /^ \* ```ts\n([^]*?)^ \* ```[^]*?^export \w+ (\w+)/gm,
  )) {
    yield { path, title: name, code: code.replace(/^ \* ?/gm, '') };
  }
}

function toModule({ path, code }) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const [declared, used] = [new Set(), new Set()];
  const visit = node => {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isImport = ts.findAncestor(node, ts.isImportDeclaration);
      if (
        isImport ||
        (parent.name === node &&
          !ts.findAncestor(parent, ts.isFunctionLike) &&
          (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)))
      ) {
        declared.add(node.text);
      } else used.add(node.text);
    }
    node.forEachChild(visit);
  };
  visit(file);
  for (const [, name] of code.matchAll(/\b([OE](?=\.)|some|none)\b/g)) used.add(name);
  const imports =
    path === 'README.md'
      ? []
      : [...IMPORTS].filter(([name]) => used.has(name) && !declared.has(name));

  const statements = file.statements.map(statement => {
    const expected =
      ts.isExpressionStatement(statement) &&
      code.slice(statement.end).match(/^\s*\/\/ => (.*)/)?.[1];
    return expected
      ? `deepStrictEqual<unknown>(${statement.expression.getText()}, ${expected});`
      : statement.getText();
  });
  return {
    module: [
      "import { deepStrictEqual } from 'node:assert';",
      ...imports.map(([, line]) => line),
      ...statements,
    ].join('\n'),
    assertions: statements.filter(statement => statement.startsWith('deepStrictEqual')).length,
  };
}

export const examples = [
  ...pages.filter(path => !path.includes('reference')).flatMap(path => [...blocksOfPage(path)]),
  ...['src', 'operators', 'collectors']
    .flatMap(folder => filesIn(folder, '.ts'))
    .flatMap(path => [...blocksOfSource(path)]),
].map((block, i) => ({
  ...block,
  ...toModule(block),
  name: block.code.match(/^\/\/ (\w+)\.ts\n/)?.[1] ?? `example${i}`,
}));
