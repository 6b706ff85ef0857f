// Writes what VitePress reads into .pages/: the manual, and the playground's two workers.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writePages } from './pages.js';
import { PAGES, SITE } from './places.js';
import { writeWorkers } from './workers.js';

rmSync(PAGES, { recursive: true, force: true });
cpSync(join(SITE, 'pages'), PAGES, { recursive: true });
writePages();
await writeWorkers();
