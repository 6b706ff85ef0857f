import { pipeWith } from '../../../src/compile/pipe.js';

export const upTo = length => Array.from({ length }, (_, i) => i);
export const eager = () => pipeWith({ short: 1, head: 1, hot: 0 });

/** Gives the source texts that are generated while `work` runs. */
export function generatedBy(work, make = Function) {
  const [original, texts] = [globalThis.Function, []];
  globalThis.Function = function (...args) {
    texts.push(args.join());
    return make(...args);
  };
  try {
    work();
  } finally {
    globalThis.Function = original;
  }
  return texts;
}

/** It asks for raw frames, as formatting a stack would take most of the test's time. */
export function isCalledByGeneratedCode() {
  const format = Error.prepareStackTrace;
  const { stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_, frames) => frames, stackTraceLimit: 6 });
  const { stack } = new Error();
  Object.assign(Error, { prepareStackTrace: format, stackTraceLimit });
  return stack.some(frame => frame.isEval() && frame.getFunctionName()?.startsWith('generated'));
}
