import { withBase } from 'vitepress';
import { markRaw, onUnmounted, ref } from 'vue';
import { startRun } from './run.js';

/** The latest run, as `{ code, outputs, ending, hasTypeErrors }`. There is never more than one. */
export function useRun(checker) {
  const run = ref();
  let stopLatest;
  const stop = () => stopLatest?.();

  function clear() {
    stop();
    run.value = undefined;
  }

  function start(code) {
    stop();
    run.value = { code, outputs: [], ending: undefined, hasTypeErrors: false };
    const latest = run.value;
    stopLatest = startRun({
      url: withBase('/workers/runner.js'),
      script: checker.ask('script', code),
      onOutput: output => run.value.outputs.push(markRaw(output)),
      onEnd: ending => (run.value.ending = ending),
    });
    checker.ask('errors', code).then(
      errors => (latest.hasTypeErrors = errors.length > 0),
      // The run itself reports a checker that has failed.
      () => {},
    );
  }

  onUnmounted(stop);
  return { run, start, stop, clear };
}
