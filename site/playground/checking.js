// The page's side of the worker that checks types.

/** Starts the checker. `ask` gives a promise of its answer about some code. If it fails to load, the next question tries again. */
export function startChecker(url, onFailure = () => {}) {
  let loading;

  function load() {
    const worker = new Worker(url);
    const broken = new Promise((_, reject) => {
      worker.onerror = () => reject(new Error('The type checker could not be loaded.'));
    });
    broken.catch(error => {
      worker.terminate();
      loading = undefined;
      onFailure(error);
    });
    return { worker, broken };
  }

  function ask(question, code, position) {
    const { worker, broken } = (loading ??= load());
    const answer = new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => {
        port1.close();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.answer);
      };
      worker.postMessage({ question, code, position }, [port2]);
    });
    return Promise.race([answer, broken]);
  }

  loading = load();
  return { ask, stop: () => loading?.worker.terminate() };
}
