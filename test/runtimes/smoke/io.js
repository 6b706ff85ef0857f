// Real processes, pipes, terminals and threads, on whichever runtime runs this. Its arguments are those
// that the runtime needs before a script.
import * as m from 'millrace';
import { readLinesAsync } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, gzipSync } from 'node:zlib';

const folder = mkdtempSync('io-');
const runtime = [process.execPath, ...process.argv.slice(2)];
const all = m.collectAsync(m.toArray());
let count = 0;

function write(contents, extension = '') {
  const path = `${folder}/${count++}${extension}`;
  writeFileSync(path, contents);
  return path;
}

function fifo() {
  execFileSync('mkfifo', [`${folder}/${count}`]);
  return `${folder}/${count++}`;
}

/** The shell command that runs some code. */
const program = code =>
  [
    ...runtime,
    write(
      `import * as m from 'millrace'; import { readLinesAsync } from 'millrace/node'; ${code}`,
      '.js',
    ),
  ].join(' ');
const printAll = path =>
  `console.log((await m.collectAsync(m.toArray())(readLinesAsync(${path}))).join());`;
const printFirst = path =>
  `console.log((await m.collectAsync(m.first())(readLinesAsync(${path}))).value);`;

/** What a command prints. It must end by itself, while its standard input, a socket, stays open. */
async function outputOf(command, input = '') {
  const child = spawn('timeout', ['20', 'sh', '-c', command], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', chunk => (output += chunk));
  child.stdin.write(input);
  const [[status]] = await Promise.all([once(child, 'exit'), once(child.stdout, 'end')]);
  child.stdin.destroy();
  assert.equal(status, 0, `${command} did not end well`);
  return output.trim();
}

const checks = {
  async 'children that wait their turn'() {
    for (const [pick, read] of [
      [child => child.stdout, s => s],
      [child => child, child => child.stdout],
    ]) {
      const children = [spawn('sh', ['-c', 'sleep 0.3; echo a']), spawn('echo', ['b'])];
      const lines = m.pipe(children.map(pick), m.flatMapAsync(read), m.through(m.decodeLines()));
      assert.deepEqual(await all(lines), ['a', 'b']);
    }
  },

  async 'gzip with zeros, and with damage'() {
    const zeros = Buffer.alloc(8);
    const members = write(Buffer.concat([gzipSync('a\n'), gzipSync('b\n'), zeros]));
    assert.deepEqual(await all(readLinesAsync(members)), ['a', 'b']);
    const start = gzipSync('a\nb\nc', { finishFlush: constants.Z_FULL_FLUSH });
    const padded = [gzipSync('a\n'), zeros, gzipSync('b\n')];
    for (const pieces of [[start], [start, Buffer.alloc(9, 255)], padded]) {
      await assert.rejects(all(readLinesAsync(write(Buffer.concat(pieces)))), /as gzip: /);
    }
  },

  async 'a pipe on standard input'() {
    for (const before of ['', 'process.stdin;']) {
      for (const path of ['0', "'/dev/stdin'"]) {
        assert.equal(
          await outputOf(`(echo a; sleep 0.4; echo b) | ${program(before + printAll(path))}`),
          'a,b',
        );
      }
    }
  },

  async 'a named pipe whose writer is late, is empty, or never comes'() {
    for (const [writer, expected] of [
      ['printf "a\\nb"', ['a', 'b']],
      [':', []],
    ]) {
      const path = fifo();
      spawn('sh', ['-c', `sleep 0.2; ${writer} > ${path}`]);
      assert.deepEqual(await all(readLinesAsync(path)), expected);
    }
    const code = `await m.collectAsync(m.first())(m.abortable(AbortSignal.timeout(99))(readLinesAsync('${fifo()}'))).catch(e => console.log(e.name));`;
    assert.equal(await outputOf(program(code)), 'TimeoutError');
  },

  async 'an inherited named pipe whose writer has finished'() {
    for (const path of ['0', "'/dev/stdin'"]) {
      const pipe = fifo();
      assert.equal(
        await outputOf(`echo a > ${pipe} & exec < ${pipe}; wait; ${program(printAll(path))}`),
        'a',
      );
    }
  },

  async 'an early exit from a socket and from a terminal'() {
    for (const before of ['', 'process.stdin;']) {
      assert.equal(await outputOf(program(before + printFirst(0)), 'a\n'), 'a');
    }
    assert.match(
      await outputOf(`script -qec '${program(printFirst(0))}' /dev/null`, 'a\n'),
      /a\s+a/,
    );
  },

  async 'timers during a run with no I/O'() {
    let isLate = false;
    sleep(30).then(() => (isLate = true));
    const rare = m.through(m.filter(n => n === 0 || isLate))(m.range(0, Infinity));
    assert.deepEqual(
      await m.pipe(rare, m.chunkAsync(9, { maxWait: 1 }), m.collectAsync(m.first())),
      m.some([0]),
    );
  },

  async 'typed arrays and Blobs across threads'() {
    const module = write(
      "import * as m from 'millrace'; export default m.toArray(); export const sizes = m.summing(each => each.buffer?.byteLength ?? each.size);",
      '.js',
    );
    const run = (name, source) =>
      collectParallel({ module: `${process.cwd()}/${module}`, name, workers: 1 })(source);
    const views = [new Float64Array(2), Buffer.from('abc')];
    assert.equal(await run('sizes', views), 19);
    assert.deepEqual(
      (await run('default', views)).map(view => view.buffer.byteLength),
      [16, 3],
    );
    assert.equal(await run('sizes', [new Blob(['abcd'])]), 4);
    const outcome = await run('default', [new Blob(['abcd'])]).then(
      ([blob]) => blob.text(),
      String,
    );
    assert.match(outcome, /^abcd$|state cannot be cloned/);
  },

  'code pages'() {
    const read = (encoding, ...bytes) => [...m.decodeLines({ encoding })([Uint8Array.from(bytes)])];
    assert.deepEqual([read('windows-1252', 0x80), read('shift_jis', 0x93, 0xfa)], [['€'], ['日']]);
    assert.throws(() => read('utf-8', 0x61, 10, 0x62, 10, 0x80), /line 3 is not valid/);
  },
};

for (const [name, check] of Object.entries(checks)) {
  try {
    await check();
  } catch (error) {
    console.error(`FAILED: ${name}`, error);
    process.exitCode = 1;
  }
}
