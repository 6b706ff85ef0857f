import * as m from 'millrace';
import { pipe, range } from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { expect, test } from 'vitest';
import { isForServers } from './core.js';
import { settings } from './settings.js';
import { total } from './report.js';

test('Vitest gets the build for servers', async () => {
  expect(await isForServers(m)).toBe(true);
});

test('a module in TypeScript runs on threads', async () => {
  const module = new URL('./report.ts', import.meta.url);
  expect(await pipe(range(0, 10), collectParallel(total(8), { workers: 2 }))).toBe(17);
  expect(await pipe(range(0, 10), collectParallel({ module, workers: 2 }))).toBe(45);
});

test('the threads see the same JSON and the same import.meta.env', async () => {
  const [there] = await pipe([0], collectParallel(settings(), { workers: 1 }));
  expect(there).toEqual([3, 'test', import.meta.env.DEV, !import.meta.env.DEV]);
  expect(pipe([0], settings())).toEqual([there]);
});
