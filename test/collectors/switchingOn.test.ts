import * as m from 'millrace';
import { syncPaths } from '../support/paths.js';

test('every case has a result, and tags may be numbers and booleans', () => {
  const cases = { 200: m.counting(), true: m.counting(), ['__proto__']: m.counting() };
  expect(
    Object.entries(m.switchingOn('tag', cases)([{ tag: 200 }, { tag: true }, { tag: '200' }])),
  ).toEqual([
    ['200', 2],
    ['true', 1],
    ['__proto__', 0],
  ]);
});

test.each(Object.entries(syncPaths))(
  'a tag with no case is an error that shows it, %s',
  (_, run) => {
    for (const [kind, shown] of [
      ['toString', '"toString"'],
      [undefined, 'undefined'],
    ]) {
      expect(() =>
        run([{ kind: 'a' }, { kind }], m.switchingOn('kind', { a: m.counting(), b: m.first() })),
      ).toThrow(TypeError(`switchingOn: expected a kind that has a case (a, b), got ${shown}`));
    }
  },
);
