import { jest } from '@jest/globals';
import * as indexes from '../../src/compile/indexes.js';
import { warmingBackEnd } from '../../src/compile/warming.js';
import { run } from '../../src/kernel/run.js';

/**
 * Swaps the back end as the build for servers does, but so that even a short run changes over midway.
 * It gives a function that does some work as the build for browsers would.
 */
export function useGenerator() {
  const backEnd = warmingBackEnd({ short: 2, head: 1, hot: 3 });
  let { push, pulled } = backEnd;
  jest.unstable_mockModule('../../src/kernel/push.js', () => ({
    push: (view, fold) => push(view, fold),
    scope: { backEnd: { ...backEnd, pulled: fused => pulled(fused) } },
  }));
  jest.unstable_mockModule('../../src/keys/indexes.js', () => indexes);
  return work => {
    [push, pulled] = [run, fused => fused];
    try {
      return work();
    } finally {
      ({ push, pulled } = backEnd);
    }
  };
}
