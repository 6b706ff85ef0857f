import { fileURLToPath } from 'node:url';
import { importByTool, type Exports } from './typeScript.js';

type Importer = (url: string) => Promise<Exports>;

export const importModule: Importer = url =>
  import(url).catch((error: unknown) => importByTool(url, error)).catch(refuse(url));

/**
 * The very module that the calling code imported. Vitest runs modules by itself, so under it an `import`
 * here would give a second copy.
 */
export async function importAsCallerDid(url: string): Promise<Exports> {
  if (!('__vitest_worker__' in globalThis)) return importModule(url);
  const vitest = 'vitest';
  const { vi } = (await import(vitest)) as { vi: { importActual: Importer } };
  return vi.importActual(fileURLToPath(url)).catch(refuse(url));
}

const refuse =
  (url: string) =>
  (cause: unknown): never => {
    const reason = (cause as Error | undefined)?.message ?? cause;
    throw new Error(`collectParallel: cannot load ${url}: ${reason}`, { cause });
  };
