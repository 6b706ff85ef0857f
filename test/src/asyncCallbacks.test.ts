import * as m from 'millrace';
import { allPaths } from '../support/paths.js';
import { never, settle, tracked } from '../support/sources.js';

const create = () => ({});
const STEPS = {
  forEach: [f => [m.forEach(f)], 'forEachAsync'],
  tap: [f => [m.tap(f), m.counting()], 'mapAsync'],
  tryMap: [f => [m.tryMap(f), m.counting()], 'mapAsync'],
  mapMulti: [f => [m.mapMulti(f), m.counting()], 'flatMapAsync'],
  gather: [add => [m.gather({ create, add }), m.counting()], 'flatMapAsync'],
  collector: [add => [m.collector({ create, add })], 'mapAsync'],
};

describe.each(Object.entries(STEPS))('%s', (name, [stepsOf, instead]) => {
  test.each(Object.entries(allPaths))(
    'refuses a promise, and closes its source, %s',
    async (_, run) => {
      const source = tracked([1, 2]);
      // Jest would fail the run if this rejection were left unhandled.
      const steps = stepsOf(() => Promise.reject(new Error('late')));
      await expect(async () => run(source, ...steps)).rejects.toThrow(
        new RegExp(`^${name}: the callback gave a promise.* ${instead}`),
      );
      await settle();
      expect([source.pulled, source.closed]).toEqual([1, 1]);
    },
  );

  test('does not start a lazy query by calling its then', () => {
    expect(() => m.pipe([1], ...stepsOf(() => ({ then: never })))).toThrow('gave a promise');
  });
});
