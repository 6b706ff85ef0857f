// The page's side of the worker that runs a script.

/**
 * Shared code is a stranger's, so it runs in a frame that has no origin and may load nothing. A worker
 * that is made from a blob there inherits both, and can be stopped in an endless loop.
 */
const SANDBOX = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data: runner, ports }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([runner], { type: 'text/javascript' })));
  onpagehide = () => worker.terminate();
  worker.postMessage(null, ports);
};
</script>`;

/** Starts a runner in a new sandbox, and gives the port to it. Both last until the signal aborts. */
export async function openSandbox(url, signal) {
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response?.ok) throw new Error('The runner could not be loaded.');
  const runner = await response.text();
  signal.throwIfAborted();

  const { port1, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement('iframe'), {
    sandbox: 'allow-scripts',
    srcdoc: SANDBOX,
    hidden: true,
    onload: () => frame.contentWindow.postMessage(runner, '*', [port2]),
  });
  document.body.append(frame);
  signal.addEventListener('abort', () => {
    port1.close();
    frame.remove();
  });
  return port1;
}
