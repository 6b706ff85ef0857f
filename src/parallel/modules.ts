// Imports the user's module. Where Node cannot read its TypeScript, that is left to a tool which the
// project already has, since the hooks of tsx and of test runners do not reach a worker thread.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

export type Exports = Record<string, unknown>;

type Importer = (url: string) => Promise<Exports>;

/** How Node refuses TypeScript: all of it, syntax that it cannot strip, or an import that needs a compiler. */
const REFUSALS: readonly unknown[] = [
  'ERR_UNKNOWN_FILE_EXTENSION',
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
  'ERR_UNSUPPORTED_DIR_IMPORT',
  'ERR_MODULE_NOT_FOUND',
];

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

async function importByTool(url: string, error: unknown): Promise<Exports> {
  const { code, name, message } = Object(error) as NodeJS.ErrnoException;
  // Node 24 takes an import of a type for that of a value which is not there.
  const isRefusal = REFUSALS.includes(code) || name === 'SyntaxError';
  if (!isRefusal || !/^file:.*\.[cm]?tsx?$/.test(url)) throw error;

  const vitest = process.env.VITEST && resolved('vitest/package.json', url);
  const vite = vitest && resolved('vite', vitest);
  const { runnerImport } = (vite ? await import(vite) : {}) as {
    runnerImport?: (path: string) => Promise<{ module: Exports }>;
  };
  if (runnerImport) return (await runnerImport(fileURLToPath(url))).module;

  // A tsx that is not among the project's packages has its own files in the flags.
  const tsx = [url, ...process.execArgv]
    .map(from => resolved('tsx/package.json', from))
    .find(Boolean);
  if (tsx) {
    // `require` would resolve to a build of this that cannot find its own hooks.
    const { exports } = createRequire(tsx)('./package.json');
    const { tsImport } = (await import(new URL(exports['./esm/api'].import.default, tsx).href)) as {
      tsImport: (url: string, parent: string) => Promise<Exports>;
    };
    return tsImport(url, url);
  }
  throw new Error(
    `${message}. If Node cannot run this TypeScript, add tsx, which threads then use: npm install --save-dev tsx`,
    { cause: error },
  );
}

/** The URL of a package's file, as it is found from a path or a URL, if it is found. */
function resolved(specifier: string, from: string): string | undefined {
  try {
    return pathToFileURL(createRequire(from).resolve(specifier)).href;
  } catch {
    return undefined;
  }
}
