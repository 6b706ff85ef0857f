// The queries of examples/tpch, as they are.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';

const BUILD = JSON.stringify(new URL('../../dist/server.js', import.meta.url).href);

/** Imports a module of the example. */
export function example(name) {
  const source = readFileSync(new URL(`../../examples/tpch/${name}.ts`, import.meta.url), 'utf8');
  const code = transformSync(source, { loader: 'ts' }).code.replace('"millrace"', BUILD);
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

export const QUERIES = Array.from({ length: 22 }, (_, i) => `q${i + 1}`);
