// The page's side of its two workers.

/** How long a run may take, in seconds. */
const PATIENCE = 3;

/** Starts the checker. `ask` gives a promise of its answer about some code. */
export function startChecker(url) {
  const worker = new Worker(url);
  const broken = new Promise((_, reject) => {
    worker.onerror = () => reject(new Error('The type checker could not be loaded.'));
  });
  const ask = (question, code, position) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => {
        port1.close();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.answer);
      };
      worker.postMessage({ question, code, position }, [port2]);
    });
  return { ask: (...args) => Promise.race([ask(...args), broken]), stop: () => worker.terminate() };
}

/** Runs a script in a new worker, and passes on each thing that it shows. */
export function runScript(url, script, onOutput) {
  const worker = new Worker(url);
  let timer;
  return new Promise(resolve => {
    const end = problem => resolve(problem && onOutput({ problem }));
    const giveUp = () =>
      end(
        `Stopped after ${PATIENCE} seconds. An endless source needs a step that stops, such as take or first.`,
      );
    worker.onerror = event => end(event.message ?? 'The runner could not be loaded.');
    worker.onmessage = ({ data }) => {
      // The time to load the worker does not count.
      if (data.hasBegun) timer ??= setTimeout(giveUp, 1000 * PATIENCE);
      else if (data.isDone) end();
      else onOutput(data);
    };
    worker.postMessage(script);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
