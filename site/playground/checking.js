// The page's side of the worker that checks types.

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
