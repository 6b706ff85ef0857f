import { openSandbox } from './sandbox.js';

const SECONDS_TO_LOAD = 15;
const SECONDS_TO_RUN = 3;

const NOT_LOADED = {
  status: 'Failed',
  problem: `The runner has not loaded in ${SECONDS_TO_LOAD} seconds. Check your connection, and run again.`,
};
const TOO_LONG = {
  status: `Stopped after ${SECONDS_TO_RUN} seconds`,
  problem:
    'That is all the time that a run may take here. The program may just be slow, or wait for a timer. If its source is endless, it needs a step that stops, such as take or first.',
};

/**
 * Runs the script that a promise gives, and returns a function that stops it. A run loads, runs and ends.
 * However it ends, its sandbox goes, `onEnd` gets a `status` and maybe a `problem`, and nothing more is heard.
 */
export function startRun({ url, script, onOutput, onEnd }) {
  const life = new AbortController();
  let timer;

  function end(ending) {
    if (life.signal.aborted) return;
    life.abort();
    clearTimeout(timer);
    onEnd(ending);
  }

  function allow(seconds, ending) {
    clearTimeout(timer);
    timer = setTimeout(end, 1000 * seconds, ending);
  }

  function hear({ data }) {
    if (life.signal.aborted) return;
    if (data.kind === 'begun') allow(SECONDS_TO_RUN, TOO_LONG);
    else if (data.kind === 'output') onOutput(data.output);
    else end({ status: data.hasFailed ? 'Failed' : 'Done', count: data.count });
  }

  allow(SECONDS_TO_LOAD, NOT_LOADED);
  Promise.all([openSandbox(url, life.signal), script]).then(
    ([port, script]) => {
      port.onmessage = hear;
      port.postMessage(script);
    },
    error => end({ status: 'Failed', problem: error.message }),
  );
  return () => end({ status: 'Stopped' });
}
