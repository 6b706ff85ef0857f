import { totals } from './totals';

test('a module in TypeScript runs on threads', async () => {
  expect(await totals()).toEqual([17, 45]);
});

test('Jest gets the build for servers', () => {
  expect(require.resolve('millrace')).toMatch(/server\.cjs$/);
});
