// The declarations that package.json gives TypeScript 5.0 to 5.3. They are the usual ones, with a
// stand-in for `NoInfer`, which came with 5.4: a compiler does not infer through a deferred index.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const NO_INFER = 'declare type NoInfer<T> = [T][T extends any ? 0 : never];';

export function writeForOlderCompilers(entry) {
  const declarations = readFileSync(`dist/${entry}.d.ts`, 'utf8');
  mkdirSync('dist/ts5.0', { recursive: true });
  for (const extension of ['d.ts', 'd.cts']) {
    writeFileSync(`dist/ts5.0/${entry}.${extension}`, `${declarations}\n${NO_INFER}\n`);
  }
}
