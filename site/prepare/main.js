// Writes what VitePress reads into .pages/: the manual, and the playground's two workers.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { programs, withLinkToItsExample } from './examples.js';
import { writePages } from './pages.js';
import { PAGES, SITE } from './places.js';
import { writeWorkers } from './workers.js';

rmSync(PAGES, { recursive: true, force: true });
cpSync(join(SITE, 'pages'), PAGES, { recursive: true });
const front = join(PAGES, 'index.md');
writeFileSync(front, withLinkToItsExample(readFileSync(front, 'utf8')));
writePages();
writeFileSync(join(PAGES, 'examples.json'), JSON.stringify(programs));
await writeWorkers();
