// What an editor shows, from the language service over the built declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { read, root } from '../support/project.js';

const path = join(root, 'test/types/inEditor.ts');

function serviceFor(text) {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [path],
    getScriptVersion: () => '0',
    getScriptSnapshot: name =>
      ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

test('forEach is struck out for an async action, and for no other', () => {
  const actions = [
    'async n => n.toFixed()',
    'n => Promise.resolve(n)',
    'n => n.toFixed()',
    'n => JSON.parse(`${n}`)',
    'n => { throw n; }',
    'console.log',
  ];
  const text = `import { forEach, pipe } from 'millrace';\n${actions.map(action => `pipe([1], forEach(${action}));`).join('\n')}`;
  const service = serviceFor(text);
  const struck = service
    .getSuggestionDiagnostics(path)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ start }) => actions[text.slice(0, start).split('\n').length - 2]);
  expect(service.getSemanticDiagnostics(path)).toEqual([]);
  expect(struck).toEqual(actions.slice(0, 2));
});

test.each(['summing', 'averaging', 'approxDistinct'])(
  '%s says what to do about an optional property',
  name => {
    const text = `import * as m from 'millrace'; m.pipe([] as { tip?: number }[], m.${name}('tip'));`;
    const [{ messageText }] = serviceFor(text).getSemanticDiagnostics(path);
    expect(ts.flattenDiagnosticMessageText(messageText, ' ')).toContain('pass a function');
  },
);

test('every overload has help, and so has each parameter that is not one of a series', () => {
  // The later steps of a pipe, the later tests of a combinator, and the arguments that only carry an error.
  const isInSeries = name =>
    /^([a-z]{1,2}|second|third|fourth|rest|none|steps)$/.test(name) && !/^[fnpqxy]$/.test(name);
  const lacking = ['index', 'node', 'parallel', 'testing'].flatMap(entry => {
    const file = ts.createSourceFile(
      'a.d.ts',
      read(`dist/${entry}.d.ts`),
      ts.ScriptTarget.Latest,
      true,
    );
    return file.statements.filter(ts.isFunctionDeclaration).flatMap(node => {
      if (ts.getJSDocDeprecatedTag(node)) return [];
      if (!node.jsDoc?.at(-1).comment) return [node.name.text];
      return node.parameters
        .filter(
          parameter =>
            !isInSeries(parameter.name.getText()) && !ts.getJSDocParameterTags(parameter).length,
        )
        .map(parameter => `${node.name.text}: ${parameter.name.getText()}`);
    });
  });
  expect(lacking.filter(name => name !== 'firstOf: f')).toEqual([]);
});

test('the first overload of a function is one to be used: not deprecated, and not just there for an error', () => {
  const file = ts.createSourceFile('a.d.ts', read('dist/index.d.ts'), ts.ScriptTarget.Latest, true);
  const firsts = file.statements
    .filter(ts.isFunctionDeclaration)
    .filter((node, i, all) => all[i - 1]?.name.text !== node.name.text);
  const isUnfit = node =>
    ts.getJSDocDeprecatedTag(node) || /^(KeysOfDifferentTypes|Mistake)</.test(node.type.getText());
  expect(firsts.filter(isUnfit).map(node => node.name.text)).toEqual([]);
});
