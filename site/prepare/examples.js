import ts from 'typescript';
import * as main from '../../dist/index.js';
import { hashOf } from '../playground/sharing.js';
import { read } from './places.js';

const FP_TS = { O: 'fp-ts/lib/Option.js', E: 'fp-ts/lib/Either.js' };

/** What a browser lacks, and the declarations of the reference, which are no examples. */
const NOT_RUNNABLE =
  /from '(?!millrace'|millrace\/compile'|fp-ts\/lib\/(Option|Either))|\b(readLines|collectParallel|portable|assert[A-Z]|fc\.|Buffer\b|ReadableStream\.from)|^export /m;

/** Every program that a page links to, and the one that the playground starts with. */
export const programs = [read('site/playground/start.ts')];

function linkTo(program) {
  programs.push(program);
  return `/playground${hashOf(program)}`;
}

/** Follows each example that can run in a browser with a link that opens it in the playground. */
export function withPlaygroundLinks(page) {
  let shared = '';
  return page.replace(
    /^(#+) .*|(<!-- shared -->\s+)?^```ts\n([^]*?)^```/gm,
    (whole, level, marker, code) => {
      if (level && level.length <= 2) shared = '';
      if (marker) shared = `${code}\n`;
      if (level || marker || !code.includes('// =>') || NOT_RUNNABLE.test(code)) return whole;
      const link = linkTo(withImports(shared + code));
      return `${whole}\n\n[Open in the playground](${link}){.open-example}`;
    },
  );
}

/** The front page's first button opens the example beside it. */
export const withLinkToItsExample = page =>
  page.replace('(playground.md)', `(${linkTo(page.match(/^```ts\n([^]*?)^```/m)[1])})`);

/** The manual leaves its imports out. */
function withImports(code) {
  const free = freeNamesIn(code);
  const names = Object.keys(main).filter(name => free.has(name));
  const imports = [
    names.length && `import { ${names.join(', ')} } from 'millrace';`,
    free.has('compile') && "import { compile } from 'millrace/compile';",
    ...Object.entries(FP_TS).map(
      ([name, path]) => free.has(name) && `import * as ${name} from '${path}';`,
    ),
  ].filter(Boolean);
  return imports.length ? `${imports.join('\n')}\n\n${code}` : code;
}

/** The names that some code uses, and does not declare at its top level. */
function freeNamesIn(code) {
  const [used, declared] = [new Set(), new Set()];
  const visit = node => {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isDeclaration = parent.name === node && !ts.isShorthandPropertyAssignment(parent);
      const isVariable = ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
      if (!isDeclaration) used.add(node.text);
      else if (ts.findAncestor(node, ts.isImportDeclaration)) declared.add(node.text);
      else if (isVariable && !ts.findAncestor(node, ts.isFunctionLike)) declared.add(node.text);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  return new Set([...used].filter(name => !declared.has(name)));
}
