import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, read, root } from '../support/project.js';

const run = (code, ...flags) =>
  JSON.parse(
    node([
      ...flags,
      '--input-type=module',
      '--eval',
      `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); const print = value => console.log(JSON.stringify(value)); ${code}`,
    ]),
  );

test.each(
  Object.keys(JSON.parse(read('package.json')).exports).filter(path => !path.endsWith('.json')),
)('the entry %s has the same names through import and require', path => {
  const entry = `'millrace${path.slice(1)}'`;
  const [imported, required] = run(
    `print([await import(${entry}), require(${entry})].map(module => Object.keys(module).sort()))`,
  );
  expect(imported).not.toEqual([]);
  expect(required).toEqual(imported);
});

test('steps from the ESM and CJS copies fuse, stop and merge together', () => {
  expect(
    run(`
    const [a, b] = [await import('millrace'), require('millrace')];
    const firstTwo = a.teeing([b.flow(a.map(n => [n]), b.distinct(), a.take(2), b.toArray())]);
    const best = a.top(1, b.desc(n => n));
    print([a.pipe === b.pipe, firstTwo(b.range(0, Infinity)), a.merging(best)([b.partial(best)([2, NaN, 1])])]);
  `),
  ).toEqual([false, [[[0], [1]]], [1]]);
});

test('no import loads piscina, which only a run on threads needs', () => {
  expect(
    run(`
    const isLoaded = () => Object.keys(require.cache).some(path => path.includes('piscina'));
    await import('millrace');
    require('millrace');
    await import('millrace/parallel');
    const before = isLoaded();
    require('piscina');
    print([before, isLoaded()]);
  `),
  ).toEqual([false, true]);
});

test('compile gives the same result where code generation is forbidden', () => {
  const program = `
    const { filter, groupingBy, summing } = await import('millrace');
    const { compile } = await import('millrace/compile');
    print([...compile(filter(n => n > 1), groupingBy(n => n % 2, summing()))([1, 2, 3, 4])]);`;
  expect([run(program), run(program, '--disallow-code-generation-from-strings')]).toEqual(
    Array(2).fill([
      [0, 6],
      [1, 3],
    ]),
  );
});

test('so does the generating pipe', () => {
  const program = `
    const { filter, range, summing } = await import('millrace');
    const { pipe } = await import('millrace/compile');
    print([1, 2].map(() => pipe(range(0, 200_000), filter(n => n % 2), summing())));`;
  expect([run(program), run(program, '--disallow-code-generation-from-strings')]).toEqual(
    Array(2).fill([1e10, 1e10]),
  );
});

test('the process survives threads that are ended while they start', () => {
  expect(
    run(`
    const { collectParallel } = await import('millrace/parallel');
    const module = new URL('test/src/parallel/collectors.js', import.meta.url);
    const outcomes = new Set();
    for (let delay = 10; delay < 130; delay += 2) {
      const signal = AbortSignal.timeout(delay);
      outcomes.add(await collectParallel({ module, name: 'hangs', workers: 3, signal })([1]).catch(error => error.name));
    }
    print([...outcomes]);
  `),
  ).toEqual(['TimeoutError']);
});

test('no modules of the generator import each other in a circle', () => {
  const visit = (name, path) => {
    expect(path).not.toContain(name);
    for (const [, next] of read(`src/compile/${name}.ts`).matchAll(/from '\.\/(\w+)\.js'/g)) {
      visit(next, [...path, name]);
    }
  };
  visit('index', []);
});

test("the README's links lead to files that are in the package", () => {
  const { files } = JSON.parse(read('package.json'));
  const links = [...read('README.md').matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(
    ([, path]) => path,
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(link => !files.some(file => `${link}/`.startsWith(`${file}/`)))).toEqual([]);
});

test('an async run waits for an onClose from another copy of the library, and on threads', () => {
  const script = `
    import * as m from 'millrace';
    import { collectParallel } from 'millrace/parallel';
    import { createRequire } from 'node:module';
    import { setTimeout as sleep } from 'node:timers/promises';
    const other = createRequire(import.meta.url)('millrace');
    const onThreads = name => collectParallel({ module: process.cwd() + '/test/src/parallel/collectors.js', name, workers: 1 });
    for (const run of [
      release => m.pipe([1], m.collectAsync(other.onClose(release), m.counting())),
      release => m.pipe([1], other.through(other.onClose(release)), m.forEachAsync(JSON.parse.bind(0, '{'), { concurrency: 2 })),
      release => m.pipe([1], m.onClose(release), onThreads('count')),
      release => m.pipe(m.range(0, Infinity), m.mapAsync(n => sleep(1, n)), m.through(m.onClose(release)), onThreads('firstOne')),
    ]) {
      let isOver = false;
      await run(() => sleep(300).then(() => (isOver = true))).catch(() => {});
      console.log(isOver);
    }`;
  writeFileSync(join(root, 'build/waiting.js'), script);
  expect(node(['build/waiting.js'])).toBe('true\n'.repeat(4));
});
