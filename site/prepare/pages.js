import { cpSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path/posix';
import { withPlaygroundLinks } from './examples.js';
import { PAGES, read, ROOT } from './places.js';

/** How many characters fit across a block of code, on a wide screen. */
const COLUMNS = 72;
const LINKS = /^```[^]*?^```|\]\((?!https:|#)([^)#]+)/gm;

/** Copies the README, docs/, and each file that those link to. Source files become pages. */
export function writePages() {
  const paths = new Set(['README.md', ...filesIn('docs')]);
  for (const path of paths) {
    mkdirSync(dirname(join(PAGES, path)), { recursive: true });
    if (extname(path) === '.svg') {
      cpSync(join(ROOT, path), join(PAGES, path));
    } else if (extname(path) === '.md') {
      const page = read(path).replace(LINKS, (whole, link) => {
        if (!link) return whole;
        paths.add(join(dirname(path), link));
        return `](${pageOf(link)}`;
      });
      writeFileSync(join(PAGES, path), withPlaygroundLinks(withResultsInSight(page)));
    } else {
      writeFileSync(join(PAGES, pageOf(path)), listingOf(path));
    }
  }
}

/** A result that would make its line wrap goes on a line of its own. */
const withResultsInSight = page =>
  page.replace(/^( *)(\S.*;) (\/\/ => .*)/gm, (line, indent, code, result) =>
    line.length > COLUMNS ? `${indent}${code}\n${indent}${result}` : line,
  );

const isFolder = path => statSync(join(ROOT, path)).isDirectory();

const filesIn = folder =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .map(name => join(folder, name))
    .filter(path => !isFolder(path));

const pageOf = path => (/\.(md|svg)$/.test(path) ? path : `${path.replace(/\.(\w+)$/, '-$1')}.md`);

const listingOf = path =>
  (isFolder(path) ? filesIn(path) : [path])
    .map(file => `# ${file}\n\n\`\`\`\`${extname(file).slice(1)}\n${read(file)}\`\`\`\`\n`)
    .join('\n');
