import { tsc } from '../support/project.js';

test('the files beside this one compile against the built declarations', () => {
  expect(tsc('test/types')).toBe('');
});
