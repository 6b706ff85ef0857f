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
  return {
    ask: (...args) => Promise.race([ask(...args), broken]),
    failure: broken,
    stop: () => worker.terminate(),
  };
}

/**
 * Shared code is a stranger's, so it runs in a frame that has no origin and may load nothing. A worker
 * that is made from a blob there inherits both, and can be stopped in an endless loop.
 */
const SANDBOX = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data: { runner, script }, ports: [port] }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([runner], { type: 'text/javascript' })));
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.onerror = ({ message }) => port.postMessage({ isDone: true, problem: message ?? 'The runner could not be started.' });
  onpagehide = () => worker.terminate();
  worker.postMessage(script);
};
</script>`;

/** Runs a script in a new sandbox, and passes on each thing that it shows. */
export async function runScript(url, script, onOutput) {
  const response = await fetch(url);
  if (!response.ok) throw new Error('The runner could not be loaded.');
  const runner = await response.text();

  const frame = Object.assign(document.createElement('iframe'), {
    sandbox: 'allow-scripts',
    srcdoc: SANDBOX,
    hidden: true,
  });
  const { port1, port2 } = new MessageChannel();
  let timer;
  return new Promise(resolve => {
    const end = problem => resolve(problem && onOutput({ problem }));
    const giveUp = () =>
      end(
        `Stopped after ${PATIENCE} seconds, which is all that a run may take here. The program may just be slow, or wait for a timer. If its source is endless, it needs a step that stops, such as take or first.`,
      );
    port1.onmessage = ({ data }) => {
      // The time to load the worker does not count.
      if (data.hasBegun) timer ??= setTimeout(giveUp, 1000 * PATIENCE);
      else if (data.isDone) end(data.problem);
      else onOutput(data);
    };
    frame.onload = () => frame.contentWindow.postMessage({ runner, script }, '*', [port2]);
    document.body.append(frame);
  }).finally(() => {
    clearTimeout(timer);
    port1.close();
    frame.remove();
  });
}
