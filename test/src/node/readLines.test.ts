import * as m from 'millrace';
import { compile, pipe } from 'millrace/compile';
import { readLines, readLinesAsync } from 'millrace/node';
import { execSync } from 'node:child_process';
import { closeSync, fstatSync, mkdirSync, openSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { program, withOpenFifo } from '../../support/pipes.js';
import { node, read, root } from '../../support/project.js';
import { loop, loopAsync, throwing } from '../../support/sources.js';
import { savers } from '../../support/texts.js';

const { folder, write } = scratchFolder();
const latin1 = text => Buffer.from(text, 'latin1');
const toArrayAsync = m.collectAsync(m.toArray());

/** Runs a program whose standard input is a pipe from a shell command. */
const piped = (command, code) =>
  execSync(`${command} | "$NODE" "$A" "$B" "$C"`, {
    cwd: root,
    encoding: 'utf8',
    env: {
      ...process.env,
      NODE: process.execPath,
      ...Object.fromEntries(program(code).map((arg, i) => ['ABC'[i], arg])),
    },
  }).trim();

describe('readLines', () => {
  test('is lazy and re-iterable, and takes a file: URL', () => {
    readLines(join(folder, 'not there yet'));
    const lines = readLines(pathToFileURL(write('a\nb')));
    expect([...lines, ...lines]).toEqual(['a', 'b', 'a', 'b']);
  });

  test.each([
    [join(folder, 'missing'), 'ENOENT'],
    [folder, 'EISDIR'],
  ])('names a path that it cannot read (%#)', (path, code) => {
    expect(() => [...readLines(path)]).toThrow(
      expect.objectContaining({
        code,
        path,
        cause: expect.objectContaining({ code }),
        message: expect.stringContaining(`readLines: cannot read "${path}": ${code}`),
      }),
    );
  });

  test('names the path of a bad line, and refuses bad arguments', () => {
    const path = write(latin1('a\n\xe9'));
    expect(() => [...readLines(path)]).toThrow(`readLines: line 2 of "${path}" is not valid utf-8`);
    expect(() => readLines(-3)).toThrow('readLines: expected a path');
    expect(() => readLines(path, 'latin1')).toThrow('readLines: expected an options object');
  });

  testOnLinux('closes its file at the end, on an early exit and on any error', () => {
    const path = write(latin1('a\nb\n\xe9\n'));
    expect(loop(m.map(() => descriptorsOf(path))(readLines(path)), 1)).toEqual([1]);
    m.pipe(readLines(path, { encoding: 'latin1' }), m.counting());
    m.pipe(readLines(path), m.first());
    expect(() => m.pipe(readLines(path), m.forEach(throwing(new Error('mine'))))).toThrow('mine');
    expect(() => [...readLines(path)]).toThrow('not valid');
    expect(() => [...readLines(folder)]).toThrow('EISDIR');
    expect([descriptorsOf(path), descriptorsOf(folder)]).toEqual([0, 0]);
  });
});

describe.each([
  ['readLines', readLines],
  ['readLinesAsync', readLinesAsync],
])('%s', (name, read) => {
  test('reads a descriptor once, and leaves it open', async () => {
    const descriptor = openSync(write('a\nb\n'), 'r');
    const lines = read(descriptor);
    expect(await toArrayAsync(lines)).toEqual(['a', 'b']);
    await expect(toArrayAsync(lines)).rejects.toThrow(new RegExp(`^${name}: .*cache.*defer`));
    expect(fstatSync(descriptor).size).toBe(4);
    closeSync(descriptor);
  });

  test('names a descriptor in an error', async () => {
    const descriptor = openSync(write(latin1('\xe9')), 'r');
    await expect(toArrayAsync(read(descriptor))).rejects.toThrow(
      `${name}: line 1 of file descriptor ${descriptor} is not valid`,
    );
    closeSync(descriptor);
  });

  test('takes descriptor 0, and no URL but that of a file', () => {
    expect(() => read(0)).not.toThrow();
    for (const path of [undefined, null, new URL('data:,a')]) {
      expect(() => read(path)).toThrow(
        `${name}: expected a path, a file: URL or a file descriptor`,
      );
    }
  });

  testOnLinux.each(["'/dev/stdin'", '0'])('refuses to read %s on a pipe twice', path => {
    const code = `
      const lines = ${name}(${path});
      const first = () => m.collectAsync(m.first())(lines).then(line => line.value, String);
      console.log(await first(), await first());`;
    expect(piped('seq 100000', code)).toMatch(new RegExp(`^1 TypeError: ${name}: .*cache.*defer`));
  });

  testOnLinux.each(['/dev/stdin', '/dev/fd/0'])('reads %s in a spawned child', path => {
    const count = `console.log(await m.collectAsync(m.counting())(${name}('${path}')))`;
    expect(node(program(count), { input: 'a\nb\nc' }).trim()).toBe('3');
  });

  testOnLinux(
    'reads standard input that is slow, empty or a socket, or that does not block',
    () => {
      const count = `console.log(await m.collectAsync(m.counting())(${name}(0)))`;
      expect(piped('(echo a; sleep 0.4; echo b)', `process.stdin; ${count}`)).toBe('2');
      expect([piped('true', count), node(program(count), { input: 'a\nb\nc' }).trim()]).toEqual([
        '0',
        '3',
      ]);
    },
  );
});

describe('readLinesAsync', () => {
  const lines = Array.from({ length: 30_000 }, (_, i) => `${i} €`);

  test.each(Object.entries(savers))(
    'reads %s, packed or not, afresh each time',
    async (_, save) => {
      const bytes = save(lines.join('\r\n'));
      for (const source of [bytes, gzipSync(bytes)].map(contents =>
        readLinesAsync(write(contents)),
      )) {
        expect([await toArrayAsync(source), await loopAsync(source, 3)]).toEqual([
          lines,
          lines.slice(0, 3),
        ]);
      }
    },
  );

  test('is lazy, reads short files, and names a path that it cannot read', async () => {
    const missing = readLinesAsync(join(folder, 'missing'));
    await expect(toArrayAsync(missing)).rejects.toMatchObject({
      code: 'ENOENT',
      message: expect.stringMatching(/^readLinesAsync: cannot read .*missing/),
    });
    await expect(loopAsync(readLinesAsync(folder))).rejects.toMatchObject({ code: 'EISDIR' });
    expect(
      await Promise.all(
        ['', '\x1f', gzipSync('')].map(text => loopAsync(readLinesAsync(write(text)))),
      ),
    ).toEqual([[], ['\x1f'], []]);
    expect(() => readLinesAsync(1.5)).toThrow('readLinesAsync: expected a path');
  });

  test('reads the members of a gzip file in turn', async () => {
    expect(
      await toArrayAsync(
        readLinesAsync(write(Buffer.concat(['a\nb', 'c\n', 'd'].map(text => gzipSync(text))))),
      ),
    ).toEqual(['a', 'bc', 'd']);
  });

  test('refuses gzip that is cut short anywhere, or is followed by something else', async () => {
    const packed = gzipSync('one\ntwo\n');
    const broken = [
      ...Array.from(packed.subarray(2), (_, i) => packed.subarray(0, i + 2)),
      Buffer.concat([packed, Buffer.from('more text')]),
    ];
    for (const path of broken.map(write)) {
      await expect(toArrayAsync(readLinesAsync(path))).rejects.toThrow(
        `readLinesAsync: cannot read "${path}" as gzip`,
      );
    }
  });

  test('reads gzip that unpacks to 1 GB under a 128 MB heap', () => {
    const path = write(
      Buffer.concat(Array(100).fill(gzipSync(`${'x'.repeat(999)}\n`.repeat(10_000)))),
    );
    const code = `
      const count = await m.collectAsync(m.counting())(readLinesAsync(${JSON.stringify(path)}));
      console.log(count, process.resourceUsage().maxRSS < 400_000);`;
    expect(node(['--max-old-space-size=128', ...program(code)]).trim()).toBe('1000000 true');
  });

  testOnLinux('closes its file however the run ends', async () => {
    for (const path of [write(lines.join('\n')), write(gzipSync(lines.join('\n'), { level: 0 }))]) {
      await toArrayAsync(readLinesAsync(path));
      await loopAsync(readLinesAsync(path), 1);
      await m.collectAsync(m.take(0), m.toArray())(readLinesAsync(path));
      await expect(
        m.collectAsync(m.forEach(throwing(new Error('mine'))))(readLinesAsync(path)),
      ).rejects.toThrow('mine');
      for (let i = 0; i < 100 && descriptorsOf(path); i++) await sleep(10);
      expect(descriptorsOf(path)).toBe(0);
    }
  });

  testOnLinux('can be ended while a pipe is silent', () =>
    withOpenFifo(folder, 'a\n', async path => {
      const lines = m.abortable(AbortSignal.timeout(50))(readLinesAsync(path));
      await expect(loopAsync(lines)).rejects.toMatchObject({ name: 'TimeoutError' });
      await sleep(20);
      expect(descriptorsOf(path)).toBe(1);
    }),
  );
});

describe('lastLine', () => {
  const number = 25_000;
  const path = write(
    Array.from({ length: 30_000 }, (_, i) => (i + 1 === number ? 'bad' : i)).join('\n'),
  );
  const other = write('1\n2\n');
  const error = new Error('The same object each time');
  const check = line => (line === 'bad' ? throwing(error)() : line);
  const steps = [m.map(check), m.counting()];

  test.each(
    Object.entries({
      pipe: () => m.pipe(readLines(path), ...steps),
      compile: () => compile(...steps)(readLines(path)),
      'the generating pipe': () => pipe(readLines(path), ...steps),
      'a downstream': () =>
        m.pipe(
          readLines(path),
          m.groupingBy(() => 0, m.flow(...steps)),
        ),
      concat: () => m.pipe(m.concat(readLines(other), readLines(path)), ...steps),
      flatMap: () =>
        m.pipe(
          readLines(write(`${other}\n${path}`)),
          m.flatMap(name => readLines(name)),
          ...steps,
        ),
      collectAsync: () => m.pipe(readLines(path), m.collectAsync(...steps)),
      readLinesAsync: () => m.pipe(readLinesAsync(path), m.collectAsync(...steps)),
      through: () => m.pipe(readLinesAsync(path), m.through(steps[0]), m.collectAsync(steps[1])),
      mapAsync: () =>
        m.pipe(readLines(path), m.map(String), m.mapAsync(check), m.collectAsync(steps[1])),
      flatMapAsync: () =>
        m.pipe(
          [other, path],
          m.flatMapAsync(name => readLinesAsync(name)),
          m.collectAsync(...steps),
        ),
    }),
  )('is put on the error under %s', async (_, run) => {
    error.lastLine = 'from an earlier run';
    await expect(async () => run()).rejects.toBe(error);
    expect(error.lastLine).toEqual({ path, number });
  });

  test('is the line that cannot be decoded', () => {
    const bad = write(latin1('a\n\xe9\n'));
    expect(() => m.counting()(readLines(bad))).toThrow(
      expect.objectContaining({ lastLine: { path: bad, number: 2 } }),
    );
  });

  test('is not put on an error that comes once the file has been read', async () => {
    const late = new Error('late');
    const after = m.flow(m.reverse(), m.map(throwing(late)));
    expect(() => m.pipe(readLines(other), after, m.counting())).toThrow(late);
    await expect(m.pipe(readLinesAsync(other), m.through(after), toArrayAsync)).rejects.toBe(late);
    expect(late).not.toHaveProperty('lastLine');
  });

  test.each([null, 'text', Object.freeze({})])('leaves %p as it is', thrown =>
    expect(async () => m.forEach(throwing(thrown))(readLines(other))).rejects.toBe(thrown),
  );
});

testOnLinux('pipes, sockets, terminals and threads work as they do on the other runtimes', () => {
  const project = join(folder, 'project');
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(root, join(project, 'node_modules/millrace'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'io.js'), read('test/runtimes/smoke/io.js'));
  expect(node(['io.js'], { cwd: project })).toBe('');
});

describe('a descriptor that can keep its reader waiting', () => {
  testOnLinux.each([descriptor => descriptor, descriptor => `/dev/fd/${descriptor}`])(
    'is read as data comes, and left open (%#)',
    name =>
      withOpenFifo(folder, 'a\n', async path => {
        const descriptor = openSync(path, 'r');
        setTimeout(() => writeFileSync(path, 'b\n'), 60);
        expect(await loopAsync(readLinesAsync(name(descriptor)), 2)).toEqual(['a', 'b']);
        for (let i = 0; i < 100 && descriptorsOf(path) > 2; i++) await sleep(10);
        expect(descriptorsOf(path)).toBe(2);
        closeSync(descriptor);
      }),
  );

  testOnLinux('may be a device', async () => {
    expect(await toArrayAsync(readLinesAsync('/dev/null'))).toEqual([]);
  });
});
