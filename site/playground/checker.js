// The worker that holds TypeScript's language service.
/* global DECLARATIONS */
import ts from 'typescript';
import { sourceLinesIn } from './sourceMap.js';

const FILE = '/playground.ts';
/** The modules whose names are completed before they are imported. */
const IMPORTABLE = { millrace: '/dist/index.d.ts', flights: '/site/playground/flights.d.ts' };
const files = new Map(Object.entries(DECLARATIONS));
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    noLib: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: {
      millrace: [IMPORTABLE.millrace],
      'millrace/compile': ['/dist/compile.d.ts'],
      'fp-ts/Option': ['/node_modules/fp-ts/lib/Option.d.ts'],
      'fp-ts/Either': ['/node_modules/fp-ts/lib/Either.d.ts'],
      flights: [IMPORTABLE.flights],
    },
  }),
  getScriptFileNames: () => [
    FILE,
    ...Object.values(IMPORTABLE),
    ...[...files.keys()].filter(path => path.includes('/typescript/lib/')),
  ],
  getScriptVersion: path => (path === FILE ? `${version}` : ''),
  getScriptSnapshot: path =>
    files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path)) : undefined,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '',
  fileExists: path => files.has(path),
  readFile: path => files.get(path),
});

const answers = {
  errors: () =>
    [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
      ({ start, length, messageText }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    ),

  hover(position) {
    const info = service.getQuickInfoAtPosition(FILE, position);
    return (
      info && {
        from: info.textSpan.start,
        to: info.textSpan.start + info.textSpan.length,
        type: ts.displayPartsToString(info.displayParts),
        about: ts.displayPartsToString(info.documentation),
      }
    );
  },

  completions(position) {
    const found = service.getCompletionsAtPosition(FILE, position, {});
    const known = found?.entries.map(({ name }) => ({ name })) ?? [];
    const names = new Set(known.map(({ name }) => name));
    // An import can stand wherever a global can.
    if (!names.has('globalThis')) return known;
    return [...known, ...importable().filter(({ name }) => !names.has(name))];
  },

  /** CommonJS, in which each expression at the top level is passed to `$show` with its line. */
  script() {
    const { outputText, sourceMapText } = ts.transpileModule(files.get(FILE), {
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.CommonJS,
        sourceMap: true,
      },
      transformers: { before: [() => showingExpressions] },
    });
    return { text: outputText, lines: sourceLinesIn(JSON.parse(sourceMapText).mappings) };
  },
};

function importable() {
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  return Object.entries(IMPORTABLE).flatMap(([module, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map(({ name }) => ({ name, module })),
  );
}

function showingExpressions(file) {
  const { factory } = ts;
  const statements = file.statements.map(statement => {
    if (!ts.isExpressionStatement(statement)) return statement;
    const { line } = file.getLineAndCharacterOfPosition(statement.getStart(file));
    const args = [statement.expression, factory.createNumericLiteral(line + 1)];
    return factory.updateExpressionStatement(
      statement,
      factory.createCallExpression(factory.createIdentifier('$show'), undefined, args),
    );
  });
  return factory.updateSourceFile(file, statements);
}

self.onmessage = ({ data: { question, code, position }, ports: [port] }) => {
  if (files.get(FILE) !== code) version++;
  files.set(FILE, code);
  try {
    port.postMessage({ answer: answers[question](position) });
  } catch (error) {
    port.postMessage({ error: String(error) });
  }
};
