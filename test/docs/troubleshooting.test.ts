import { join } from 'node:path';
import { root } from '../support/project.js';
import { messagesOf, shownMessages } from './mistakes.js';

test('each mistake gets the message that the page shows, and no other', () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  expect(messagesOf(tsc, join(root, 'build/troubleshooting'))).toEqual(shownMessages);
  expect(shownMessages).not.toEqual([]);
});
