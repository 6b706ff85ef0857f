import { pipe, range } from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { expect, test } from 'vitest';
import { total } from './report.js';

test('a module in TypeScript runs on threads', async () => {
  const module = new URL('./report.ts', import.meta.url);
  expect(await pipe(range(0, 10), collectParallel(total(8), { workers: 2 }))).toBe(17);
  expect(await pipe(range(0, 10), collectParallel({ module, workers: 2 }))).toBe(45);
});
