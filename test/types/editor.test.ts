// What an editor shows, from the language service over the built declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../support/project.js';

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
