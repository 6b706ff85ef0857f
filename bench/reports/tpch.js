// The queries of examples/tpch, as they are, on either `pipe`.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';

const built = name => JSON.stringify(new URL(`../../dist/${name}.js`, import.meta.url).href);
const urlOf = code => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;

/** Imports a module of the example, whose `pipe` then comes from the entry that is named. */
export function example(name, entry = 'index') {
  const source = readFileSync(new URL(`../../examples/tpch/${name}.ts`, import.meta.url), 'utf8');
  const millrace = urlOf(`export * from ${built('index')}; export { pipe } from ${built(entry)};`);
  const { code } = transformSync(source, { loader: 'ts' });
  return import(urlOf(code.replace('from "millrace"', `from "${millrace}"`)));
}

export const QUERIES = Array.from({ length: 22 }, (_, i) => `q${i + 1}`);
