import * as m from 'millrace';
import { setTimeout as sleep } from 'node:timers/promises';
import { loopAsync, naturals, throwing } from '../support/sources.js';

describe.each([
  ['through', (source, ...steps) => loopAsync(m.through(...steps)(source), 2)],
  ['collectAsync', (source, ...steps) => m.collectAsync(...steps, m.take(2), m.toArray())(source)],
])('under %s', (_, run) => {
  test.each([
    ['an early exit', m.map(n => n)],
    ['a later stop', m.take(1)],
    ['an error', m.map(throwing('no'))],
  ])('it runs once an async source has finished closing, on %s', async (_, after) => {
    for (const fails of [false, true]) {
      const log = [];
      async function* source() {
        try {
          yield* naturals();
        } finally {
          await sleep(5);
          log.push('source');
          if (fails) throwing('from finally')();
        }
      }
      await run(
        source(),
        m.onClose(() => log.push('action')),
        after,
      ).catch(() => {});
      expect(log).toEqual(['source', 'action']);
    }
  });
});
