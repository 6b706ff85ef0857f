import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('..', import.meta.url));
export const ROOT = join(SITE, '..');
export const PAGES = join(SITE, '.pages');

export const read = path => readFileSync(join(ROOT, path), 'utf8');
