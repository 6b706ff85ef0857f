// Writes the declarations that package.json gives a compiler before 5.4. That has no `NoInfer`, and would
// infer `unknown` with no word of why. Here every use of a function is an error that says what is needed.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries } from './entries.js';

const declarations = Object.values(entries).flatMap(path =>
  ts
    .createSourceFile('entry.ts', readFileSync(`${path}.ts`, 'utf8'), ts.ScriptTarget.Latest)
    .statements.flatMap(({ isTypeOnly, exportClause }) =>
      exportClause.elements.map(element =>
        isTypeOnly || element.isTypeOnly
          ? `export type ${element.name.text}<A = any, B = any> = Needs;`
          : `export declare const ${element.name.text}: Needs;`,
      ),
    ),
);
const NEEDS = "{ 'millrace needs TypeScript 5.4 or later': never }";
writeFileSync('dist/older.d.cts', [...new Set(declarations)].join('\n').replaceAll('Needs', NEEDS));
