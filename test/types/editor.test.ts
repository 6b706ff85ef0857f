// What an editor shows, from the language service over the built declarations.
import ts from 'typescript';
import { path, serviceFor } from '../support/editor.js';
import { read } from '../support/project.js';

test.each([
  ['forEach(async n => n)', 'use forEachAsync'],
  ['tap(n => (n ? Promise.resolve() : undefined))', 'use mapAsync'],
  ['forEach(n => async () => n)', 'call it, in forEachAsync'],
  ['tap(n => async () => n)', 'call it, in forEachAsync'],
  ['forEachAsync(n => async () => n)', 'call it, in forEachAsync'],
  ['forEachAsync(async n => async () => n)', 'call it, in forEachAsync'],
  ['reducing({ n: 0 }, (sum, n) => ({ n: sum.n + n }))', 'put () => before'],
  ['scan([0], all => all)', 'put () => before'],
  ['counting(n => n > 1)', 'use filtering'],
  ['first(n => n > 1)', 'use find'],
  ['last(n => n > 1)', 'use filtering'],
  ['tryMap(async n => n)', 'use mapAsync'],
  ['mapMulti(async (n, emit) => emit(n))', 'use flatMapAsync'],
  ['gather({ create: () => [], add: async () => {} })', 'use flatMapAsync'],
  ['collector({ create: () => ({ n: 0 }), add: async (s, n) => { s.n += n } })', 'put mapAsync'],
  [
    'collector({ create: () => ({ n: 0 }), add: (s, n) => ({ n: s.n + n }) })',
    'must change its state',
  ],
  ['collector({ create: (): number[] => [], add: (s, n) => [...s, n] })', 'must change its state'],
])('%s does not compile, and the message says: %s', (step, advice) => {
  const text = `import * as m from 'millrace'; m.pipe([1], m.${step});`;
  const [{ messageText }] = serviceFor(text).getSemanticDiagnostics(path);
  expect(ts.flattenDiagnosticMessageText(messageText, ' ')).toContain(advice);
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

test('the first overload of a function is one to be used: not just there for an error', () => {
  const file = ts.createSourceFile('a.d.ts', read('dist/index.d.ts'), ts.ScriptTarget.Latest, true);
  const firsts = file.statements
    .filter(ts.isFunctionDeclaration)
    .filter((node, i, all) => all[i - 1]?.name.text !== node.name.text);
  const isUnfit = node => /^KeysOfDifferentTypes</.test(node.type.getText());
  expect(firsts.filter(isUnfit).map(node => node.name.text)).toEqual([]);
});
