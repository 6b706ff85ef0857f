import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { importByTool, importByVite, type Exports } from './typeScript.js';

type Importer = (url: string) => Promise<Exports>;

/** A module, on a worker thread. */
export const importModule: Importer = url =>
  importByVite(url)
    .then(exports => exports ?? import(url).catch((error: unknown) => importByTool(url, error)))
    .catch(refuse(url));

/**
 * The very module that the calling code imported. Vitest, Jest and ts-node run modules by themselves, so
 * under them an `import` here would fail, or give a second copy.
 */
export async function importAsCallerDid(url: string): Promise<Exports> {
  if (!url.startsWith('file:')) return importModule(url);
  const path = fileURLToPath(url);
  if ('__vitest_worker__' in globalThis) {
    const vitest = 'vitest';
    const { vi } = (await import(vitest)) as { vi: { importActual: Importer } };
    return vi.importActual(path).catch(refuse(url));
  }
  const require = createRequire(url);
  const required = require.cache?.[path];
  if (required?.loaded) return asNamespace(required.exports);
  return importModule(url).catch((error: Error) => {
    // Jest allows no `import` unless it runs ES modules.
    const isJest = /VM_DYNAMIC_IMPORT|vm-modules/.test(
      String(Object(error.cause).code) + error.message,
    );
    if (!isJest) throw error;
    return asNamespace(require(path));
  });
}

const asNamespace = (exports: unknown): Exports => ({ default: exports, ...(exports as Exports) });

const refuse =
  (url: string) =>
  (cause: unknown): never => {
    const reason = (cause as Error | undefined)?.message ?? cause;
    throw new Error(`collectParallel: cannot load ${url}: ${reason}`, { cause });
  };
