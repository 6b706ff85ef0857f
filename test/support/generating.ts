import { jest } from '@jest/globals';
import { warmingBackEnd } from '../../src/compile/warming.js';

/** Swaps the back end as the build for servers does, but so that even a short run changes over midway. */
export function useGenerator() {
  jest.unstable_mockModule('../../src/kernel/push.js', () => {
    const backEnd = warmingBackEnd({ short: 2, head: 1, hot: 3 });
    return { push: backEnd.push, scope: { backEnd } };
  });
}
