import { ignore } from './functions.js';
import { isThenable } from './promises.js';

/** The clean-ups of the async run that is calling sync steps at this moment. It is never set across an `await`. */
interface Current {
  cleanUps: CleanUps | undefined;
}

const CURRENT: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:cleanUps');

/** Every copy of the library shares it, since a step and the run that it is in may come from different ones. */
const current = (): Current =>
  ((globalThis as { [CURRENT]?: Current })[CURRENT] ??= { cleanUps: undefined });

/** Has the async run wait for what a clean-up has returned. It gives `false` if there is no such run. */
export function awaitInRun(result: unknown): boolean {
  const { cleanUps } = current();
  if (isThenable(result)) cleanUps?.add(result);
  return !!cleanUps;
}

/** The promises that `onClose` gave within an async run, at any depth of its sync steps. */
export class CleanUps {
  private readonly current = current();
  private all: Promise<void> | undefined;
  private failure: { error: unknown } | undefined;

  during<R>(runSteps: () => R): R {
    const outer = this.current.cleanUps;
    this.current.cleanUps = this;
    try {
      return runSteps();
    } finally {
      this.current.cleanUps = outer;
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

  /** Does some work, and then waits for all of them. An error of the work wins over theirs. */
  async after<R>(work: () => Promise<R>): Promise<R> {
    let result: R;
    try {
      result = await work();
    } catch (error) {
      await this.settled()?.catch(ignore);
      throw error;
    }
    await this.settled();
    return result;
  }
}
