import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { readLines, readLinesAsync } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { createReadStream, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { withOpenFifo } from '../../support/pipes.js';
import { node, root } from '../../support/project.js';
import { expectNoThreadLeft } from '../../support/threads.js';

const { folder, write } = scratchFolder();
const module = new URL('./collectors.js', import.meta.url);
const run = (source, name, options?) =>
  m.pipe(source, collectParallel({ module, name, workers: 2, ...options }));
const upTo = length => Array.from({ length }, (_, i) => i);
const urlOf = file => pathToFileURL(join(root, 'dist', file)).href;

function moduleOf(name, code) {
  const path = join(folder, name);
  writeFileSync(path, code);
  return path;
}

/** Runs a script on the built package, whose classes are then those of the collectors' module. */
const script = (name, code, ...flags) =>
  node(
    [
      ...flags,
      moduleOf(
        name,
        `import * as m from '${urlOf('index.js')}';
        import { collectParallel } from '${urlOf('parallel.js')}';
        import * as c from '${module}';
        const run = (source, name, options) =>
          collectParallel({ module: '${module}', name, workers: 2, ...options })(source).catch(String);
        ${code}`,
      ),
    ],
    { timeout: 30_000 },
  ).trim();

expectNoThreadLeft();

describe('a live source', () => {
  const slow = () =>
    moduleOf(
      `slow${Math.random()}.mjs`,
      `import { counting } from '${urlOf('index.js')}'; await new Promise(r => setTimeout(r, 400)); export default counting();`,
    );

  test('loses nothing while the module loads', () => {
    const code = `
      import { spawn } from 'node:child_process';
      import { createInterface } from 'node:readline';
      const stdout = () => spawn('seq', ['1000']).stdout;
      const options = { module: ${JSON.stringify(slow())} };
      console.log(await Promise.all([m.through(m.decodeLines())(stdout()), createInterface({ input: stdout() })].map(lines => run(lines, 'default', options))));`;
    expect(script('live.mjs', code)).toBe('[ 1000, 1000 ]');
  });

  test('rejects with its own error', () =>
    expect(run(createReadStream(join(folder, 'missing')), 'count')).rejects.toMatchObject({
      code: 'ENOENT',
    }));

  testOnLinux(
    'gives an answer once its line has come, or ends at its signal, though its writer stays',
    async () => {
      await withOpenFifo(folder, '0\n86\n', async path => {
        expect(await run(readLines(path), 'twoFinds')).toEqual({ a: O.some(0), b: O.some(86) });
        expect(descriptorsOf(path)).toBe(1);
        await expect(
          run(readLines(path), 'count', { signal: AbortSignal.timeout(50) }),
        ).rejects.toMatchObject({ name: 'TimeoutError' });
      });
    },
  );
});

describe('a file', () => {
  const text = 'a line\n'.repeat(100_000);
  const once = action => {
    let isFirst = true;
    return () => void (isFirst && action(), (isFirst = false));
  };

  testOnLinux('that is renamed and replaced is read to its end, and closed', async () => {
    const path = write(text);
    const onProgress = once(() => (renameSync(path, `${path}.1`), writeFileSync(path, 'new\n')));
    expect([
      await run(readLines(path), 'count', { onProgress }),
      descriptorsOf(`${path}.1`),
    ]).toEqual([100_000, 0]);
  });

  test('that is cut short is an error', async () => {
    const path = write(text);
    await expect(
      run(readLines(path), 'count', { onProgress: once(() => truncateSync(path)) }),
    ).rejects.toThrow('was cut short during the run');
  });

  test('of readLinesAsync is split too, unless it is gzip, which readLines refuses', async () => {
    const [units, packed] = [new Set(), write(gzipSync(text))];
    const onProgress = ({ unit }) => units.add(unit);
    for (const path of [write(text), packed]) {
      expect(await run(readLinesAsync(path), 'count', { onProgress })).toBe(100_000);
    }
    expect([...units]).toEqual(['bytes', 'elements']);
    await expect(run(readLines(packed), 'count')).rejects.toThrow(/gzip.*readLinesAsync/);
  });

  test.each([1, 2, 500, 1000])('gives its bad line %i to the error', async number => {
    const lines = upTo(1000)
      .map(i => (i + 1 === number ? 'bad' : i))
      .join('\r\n');
    for (const [read, path] of [
      [readLines, write(lines)],
      [readLinesAsync, write(gzipSync(lines))],
    ]) {
      await expect(run(read(path), 'parsedSum')).rejects.toMatchObject({
        name: 'SyntaxError',
        lastLine: { path, number },
      });
    }
  });
});

test('an error that one thread would not meet does not count', async () => {
  const lines = upTo(100).map(n => (n === 87 ? '{' : `${n}`));
  for (const source of [lines, readLines(write(lines.join('\n'))), lines.values()]) {
    expect(await run(source, 'twoFinds')).toEqual({ a: O.some(0), b: O.some(86) });
  }
  expect(await run(upTo(100), 'doneBranchThrows')).toEqual([O.some(0), 4950]);
});

test('a module that tsc has compiled to CommonJS runs', () => {
  const path = moduleOf(
    'compiled.cjs',
    `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = require(${JSON.stringify(join(root, 'dist/index.cjs'))}).summing();`,
  );
  expect(
    script(
      'cjs.mjs',
      `console.log(await run([1, 2], 'default', { module: ${JSON.stringify(path)} }));`,
    ),
  ).toBe('3');
});

test('Buffers arrive as Buffers', async () => {
  expect([...(await run([Buffer.from('a'), { bytes: Buffer.alloc(1) }], 'bufferKinds'))]).toEqual([
    true,
  ]);
});

describe('what is thrown arrives as it is', () => {
  test('with its class, its functions, and a cause that points back at it', async () => {
    const error = await run([1], 'throwsCircular').catch(error => error);
    expect([error.constructor.name, typeof error.retry]).toEqual(['QuotaError', 'function']);
    expect(error.cause).toBe(error);
  });

  test.each([null, undefined, 0, 'text', { code: 1 }])('if it is %p', value =>
    expect(run([value], 'throwsElement')).rejects.toBe(value),
  );

  test('unless it is thrown only on a worker', async () => {
    expect(await run([1, 2], 'failsOnWorkers')).toBe(2);
  });
});

describe('nothing hangs', () => {
  test.each([
    ["throw new Error('no threads here')", 'no threads here'],
    ['process.exit(3)', 'exited'],
  ])('if the workers fail as they start, with %s, before the first element', (failure, cause) => {
    const preload = moduleOf(
      'preload.cjs',
      `if (!require('node:worker_threads').isMainThread) ${failure};`,
    );
    const code = `
      async function* slow() { await new Promise(r => setTimeout(r, 1500)); yield 1; }
      console.log(await run(slow(), 'count'));`;
    expect(script('start.mjs', code, '--require', preload)).toMatch(
      new RegExp(`^Error: collectParallel: a worker died: .*${cause}`),
    );
  });

  test('if the module is the caller, held in a top-level await', () => {
    const code = `
      export default m.counting();
      const busy = setInterval(() => {}, 100);
      console.log(await run([1], 'default', { module: import.meta.url }));
      clearInterval(busy);`;
    expect(script('caller.mjs', code)).toMatch(/cannot load .*caller.mjs.*top-level await/);
  });

  test('if the module imports such a caller', () => {
    const path = moduleOf('importer.mjs', "export { default } from './imported.mjs';");
    const code = `export default m.counting(); console.log(await run([1], 'default', { module: ${JSON.stringify(path)} }));`;
    expect(script('imported.mjs', code)).toMatch(/top-level await/);
  });

  test('if the module would start threads in each thread', () => {
    const code = `
      import { isMainThread } from 'node:worker_threads';
      export default m.counting();
      run([1], 'default', { module: import.meta.url }).then(result => isMainThread && console.log(result));`;
    expect(script('again.mjs', code)).toBe('1');
  });

  test('if the signal fires while the module loads', () => {
    const path = moduleOf(
      'stuck.mjs',
      'await new Promise(resolve => setTimeout(resolve, 600_000));',
    );
    const code = `console.log(await run([1], 'default', { module: ${JSON.stringify(path)}, signal: AbortSignal.timeout(50) })); process.exit();`;
    expect(script('signal.mjs', code)).toMatch(/^TimeoutError/);
  });
});

test("a callback's error past a take does not count", async () => {
  // The part with 15 in it is needed, but one thread stops before that element.
  expect(await run([1, 2, 3, 15, ...upTo(28)], 'throwsPastTheStop')).toEqual([1, 2, 3]);
});

test('an array with an iterator of its own is read by that', async () => {
  const source = Object.assign([1, 2], { [Symbol.iterator]: () => [2, 1].values() });
  expect(await run(source, 'default')).toEqual([2, 1]);
});

test('a typed array has a buffer of its own on the other side, both ways', async () => {
  const views = [
    Uint8Array.of(1, 2),
    new Float64Array(9).subarray(1, 4),
    Buffer.from('a'),
    new DataView(new ArrayBuffer(5)),
  ];
  expect(await run(views, 'bufferSizes')).toEqual([2, 24, 1, 5]);
  const back = await run(views, 'default');
  expect(back.map(view => [view.constructor.name, view.buffer.byteLength])).toEqual(
    views.map(view => [view.constructor.name, view.byteLength]),
  );
  expect([...back[0], ...back[2]]).toEqual([1, 2, 97]);
});

testOnLinux('a file that reports a size which it does not have is read whole', async () => {
  const path = '/sys/devices/system/cpu/online';
  expect(await run(readLines(path), 'default')).toEqual([...readLines(path)]);
});

test('many runs at once print no warning', () => {
  const code = `
    process.on('warning', warning => console.log(warning.name));
    const { signal } = new AbortController();
    console.log((await Promise.all(Array.from({ length: 11 }, () => run([1], 'default', { workers: 1, signal })))).length);`;
  expect(script('many.mjs', code)).toBe('11');
});

test.each([
  [{ name: 1 }, 'expected the name of an export'],
  [{ workers: 0 }, 'expected a number of workers that is'],
])('the error for %j says what is needed', (options, message) => {
  expect(() => run([], 'count', options)).toThrow(message);
});

test('a worker refuses to start threads for its own module', async () => {
  const { Piscina } = await import('piscina');
  const own = Object.getOwnPropertyDescriptor(Piscina, 'workerData');
  Object.defineProperty(Piscina, 'workerData', {
    value: { millrace: module.href },
    configurable: true,
  });
  const outcome = run([1], 'count');
  Object.defineProperty(Piscina, 'workerData', own);
  await expect(outcome).rejects.toThrow('would start threads of its own');
});

test("a worker's death has its cause", async () => {
  await expect(run([1], 'dies')).rejects.toHaveProperty('cause.message');
});

test('an abort is heard though an earlier listener stops it', async () => {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', event => event.stopImmediatePropagation());
  const result = run(new ReadableStream(), 'count', { signal: controller.signal });
  controller.abort('enough');
  await expect(result).rejects.toBe('enough');
});

test('a module that fails only on the threads gives its reason', async () => {
  const module = new URL('./fixtures/mainOnly.js', import.meta.url);
  await expect(run([1], 'default', { module })).rejects.toThrow(
    /cannot load .*mainOnly.js: Not here/,
  );
});

test('a Set is read in its order', async () => {
  expect(await run(new Set([3, 1, 2]), 'default')).toEqual([3, 1, 2]);
});

test('a failed run closes an input that a step on the calling thread has opened', async () => {
  const { zipped, closed } = await import('./fixtures/portables.js');
  const onProgress = () => {
    throw 'enough';
  };
  await expect(collectParallel(zipped(), { workers: 1, onProgress })([1, 2])).rejects.toBe(
    'enough',
  );
  expect(closed).toEqual([true]);
});
