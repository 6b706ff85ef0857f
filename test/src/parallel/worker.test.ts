// What a worker answers, and how a module is loaded, on this thread.
import { jest } from '@jest/globals';
import { deserialize, serialize } from '../../../src/parallel/cloning.js';
import { loadFold } from '../../../src/parallel/load.js';
import { importAsCallerDid } from '../../../src/parallel/modules.js';
import { unlessHeld } from '../../../src/parallel/topLevelAwait.js';
import { reply } from '../../../src/parallel/worker.js';

const url = new URL('./collectors.js', import.meta.url).href;
const ask = (name, values) =>
  reply({ collector: { url, name }, content: serialize({ kind: 'values', values }) });

test('it gives the state of a partition', async () => {
  expect([...deserialize((await ask('default', [1, 2])).state)]).toEqual([1, 2]);
});

test.each([
  ['absent', { failure: expect.stringMatching(/^collectParallel: .* to export a collector/) }],
  ['uncloneableState', { obstacle: 'a function' }],
  ['byObject', { obstacle: 'an instance of Circle' }],
  ['throwsPastTheStop', { obstacle: undefined }],
])('it says why it has no state for %s', async (name, answer) => {
  expect(await ask(name, [15])).toStrictEqual(answer);
});

test('the cause of a failure to load is kept', async () => {
  await expect(loadFold({ url: `${url}.missing`, name: 'a' })).rejects.toHaveProperty(
    'cause.message',
  );
});

test('a collector is found among the exports of CommonJS', async () => {
  const { whole } = await loadFold({
    url: new URL('./fixtures/commonJs.js', import.meta.url).href,
    name: 'default',
  });
  expect(whole.finish(whole.create())).toBe(0);
});

describe('a module that never finishes loading', () => {
  const stuck = new URL('./fixtures/stuck.js', import.meta.url);
  const [, script] = process.argv;
  const load = (controller = new AbortController()) => {
    const outcome = { message: undefined, controller };
    unlessHeld(stuck.href, controller.signal, () => import(stuck.href)).catch(
      ({ message }) => (outcome.message = message),
    );
    return outcome;
  };
  const after = async milliseconds => void (await jest.advanceTimersByTimeAsync(milliseconds));
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] }));
  afterEach(() => {
    jest.useRealTimers();
    process.argv[1] = script;
  });

  test('is given up on after a second if it is the program', async () => {
    process.argv[1] = stuck.pathname;
    const outcome = load();
    await after(999);
    expect(outcome.message).toBeUndefined();
    await after(1);
    expect(outcome.message).toMatch(/cannot load .*stuck.js, as it is held in a top-level await/);
    outcome.controller.abort();
  });

  test('is otherwise given up on when nothing else is left to do', async () => {
    const before = process.listenerCount('beforeExit');
    const outcome = load();
    await after(5000);
    expect(outcome.message).toBeUndefined();
    process.emit('beforeExit', 0);
    await after(0);
    expect(outcome.message).toMatch(/top-level await/);
    outcome.controller.abort();
    expect(process.listenerCount('beforeExit')).toBe(before);
  });

  test('is no longer looked out for once the run has ended', () => {
    process.argv[1] = stuck.pathname;
    load().controller.abort();
    expect(jest.getTimerCount()).toBe(0);
  });
});

test("a module's own error is given as the reason why it cannot be loaded", async () => {
  const module = new URL('./fixtures/throwing.js', import.meta.url).href;
  await expect(loadFold({ url: module, name: 'a' })).rejects.toThrow(
    `cannot load ${module}: No settings`,
  );
});

test('a module that throws null cannot be loaded either', async () => {
  const module = new URL('./fixtures/throwingNull.js', import.meta.url).href;
  await expect(loadFold({ url: module, name: 'a' })).rejects.toThrow(`cannot load ${module}: null`);
});

test('a module need not be a file', async () => {
  expect(await importAsCallerDid('data:text/javascript,export default 1')).toHaveProperty(
    'default',
    1,
  );
  const { signal } = new AbortController();
  expect(await unlessHeld('data:,', signal, async () => 1)).toBe(1);
});

test('under Vitest, the module that the caller imported is asked of Vitest', async () => {
  const vi = { importActual: async path => ({ path }) };
  jest.unstable_mockModule('vitest', () => ({ vi }), { virtual: true });
  globalThis.__vitest_worker__ = {};
  const exports = await importAsCallerDid('file:///a%20b.ts').finally(
    () => delete globalThis.__vitest_worker__,
  );
  expect(exports).toEqual({ path: '/a b.ts' });
});
