import { ignore } from './functions.js';
import { isThenable } from './promises.js';

/** Those of the async run that is calling sync steps at this moment. It is never set across an `await`. */
let current: CleanUps | undefined;

/** Has the async run, if there is one, wait for what a clean-up has returned. */
export function awaitInRun(result: unknown): void {
  if (isThenable(result)) current?.add(result);
}

/** The promises that `onClose` gave within an async run, at any depth of its sync steps. */
export class CleanUps {
  private all: Promise<void> | undefined;
  private failure: { error: unknown } | undefined;

  during<R>(runSteps: () => R): R {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      return runSteps();
    } finally {
      current = outer;
    }
  }

  add(promise: PromiseLike<unknown>): void {
    const caught = Promise.resolve(promise).catch(error => (this.failure ??= { error }));
    this.all = Promise.all([this.all, caught]).then(ignore);
  }

  /** Waits for all of them, and rejects as the first did. With none, it gives no promise. */
  settled(): Promise<void> | undefined {
    return this.all?.then(() => {
      if (this.failure) throw this.failure.error;
    });
  }
}
