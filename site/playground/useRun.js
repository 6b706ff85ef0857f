import { withBase } from 'vitepress';
import { markRaw, onUnmounted, ref } from 'vue';
import { startRun } from './run.js';

/** The latest run, as `{ code, outputs, ending }`. There is never more than one. */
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
    run.value = { code, outputs: [], ending: undefined };
    stopLatest = startRun({
      url: withBase('/workers/runner.js'),
      script: checker.ask('script', code),
      onOutput: output => run.value.outputs.push(markRaw(output)),
      onEnd: ending => (run.value.ending = ending),
    });
  }

  onUnmounted(stop);
  return { run, start, stop, clear };
}
