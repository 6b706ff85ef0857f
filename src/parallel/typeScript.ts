// Where Node cannot read a module's TypeScript, that is left to a tool which the project already has. The
// hooks of tsx and of test runners do not reach a worker thread by themselves.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

export type Exports = Record<string, unknown>;

/** How Node refuses TypeScript: all of it, syntax that it cannot strip, or an import that needs a compiler. */
const REFUSALS: readonly unknown[] = [
  'ERR_UNKNOWN_FILE_EXTENSION',
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
  'ERR_UNSUPPORTED_DIR_IMPORT',
  'ERR_MODULE_NOT_FOUND',
];

/** Tries again after the `error` of an import, or throws that if no tool could help. */
export async function importByTool(url: string, error: unknown): Promise<Exports> {
  const { code, name, message } = Object(error) as NodeJS.ErrnoException;
  // Node 24 takes an import of a type for that of a value which is not there.
  const isRefusal = REFUSALS.includes(code) || name === 'SyntaxError';
  if (!isRefusal || !(/^file:.*\.[cm]?tsx?$/.test(url) || isAboutTypeScript(error as Error))) {
    throw error;
  }
  const byVite = await importByVite(url);
  if (byVite) return byVite;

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

/** A module in JavaScript may import one in TypeScript, by its own name or by that of its output. */
function isAboutTypeScript({
  code,
  message,
  url,
}: NodeJS.ErrnoException & { url?: string }): boolean {
  if (code !== 'ERR_MODULE_NOT_FOUND') return /\.[cm]?tsx?\b|TypeScript/.test(message);
  if (!url?.startsWith('file:')) return false;
  return [url.replace(/js$/, 'ts'), `${url}.ts`].some(source => existsSync(new URL(source)));
}

/** Under Vitest, a module may use what only Vite provides: an import of JSON, or `import.meta.env`. */
export async function importByVite(url: string): Promise<Exports | undefined> {
  const vitest =
    process.env.VITEST && url.startsWith('file:') && resolved('vitest/package.json', url);
  const vite = vitest && resolved('vite', vitest);
  const { runnerImport } = (vite ? await import(vite) : {}) as {
    runnerImport?: (path: string, config: object) => Promise<{ module: Exports }>;
  };
  // Vitest keeps `import.meta.env` in `process.env`, which a thread inherits, with its flags as strings.
  const env = `({ ...process.env, ${['DEV', 'PROD', 'SSR'].map(flag => `${flag}: !!process.env.${flag}`)} })`;
  const plugin = {
    name: 'millrace:env',
    transform: (code: string) => code.replace(/\bimport\.meta\.env\b/g, `Object${env}`),
  };
  return runnerImport && (await runnerImport(fileURLToPath(url), { plugins: [plugin] })).module;
}

/** The URL of a package's file, as it is found from a path or a URL, if it is found. */
function resolved(specifier: string, from: string): string | undefined {
  try {
    return pathToFileURL(createRequire(from).resolve(specifier)).href;
  } catch {
    return undefined;
  }
}
