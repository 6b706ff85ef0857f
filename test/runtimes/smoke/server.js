// The smoke suite for Node, Bun and Deno, in a project that has installed the package.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { check, checkCore, checkReport, isForServers } from './core.js';

writeFileSync('lines.txt', '\uFEFFa\r\nb\r\n' + 'c\r\n'.repeat(98));
writeFileSync('count.js', "import { counting } from 'millrace'; export default counting();");
writeFileSync(
  'some.js',
  `import { counting, filtering } from 'millrace';
  import { portable } from 'millrace/parallel';
  export const count = portable(import.meta.url, text => filtering(line => line === text, counting()));`,
);

for (const load of [name => import(name), createRequire(import.meta.url)]) {
  const m = await load('millrace');
  check('the build for servers', await isForServers(m), true);
  await checkCore(m);
  checkReport(m, (await load('millrace/compile')).compile);

  const [O, N, { pipe }] = await Promise.all(
    ['Option', 'number', 'function'].map(name => load(`fp-ts/lib/${name}.js`)),
  );
  check(
    'fp-ts',
    pipe(
      [2, 10],
      m.sortBy(m.desc(N.Ord)),
      m.first(),
      O.map(n => n + 1),
      O.toNullable,
    ),
    11,
  );

  const lines = (await load('millrace/node')).readLines('lines.txt');
  check('a file', [...m.take(2)(lines)], ['a', 'b']);

  const { collectParallel } = await load('millrace/parallel');
  check(
    'threads',
    await collectParallel({ module: new URL('./count.js', import.meta.url), workers: 2 })(lines),
    100,
  );
  const { count } = await import(new URL('./some.js', import.meta.url).href);
  check('a portable collector', await collectParallel(count('c'), { workers: 2 })(lines), 98);

  (await load('millrace/testing')).assertCollector((await load('fast-check')).nat(), m.summing(), {
    seed: 1,
  });
}
