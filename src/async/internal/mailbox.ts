import { ignore } from '../../support/functions.js';

/** Lets one consumer sleep until there is news, and keeps the first error for it. */
export class Mailbox {
  private failure: { error: unknown } | undefined;
  notify: () => void = ignore;

  get hasFailed(): boolean {
    return !!this.failure;
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.notify();
  }

  /** Throws the error if there is one, and else waits for the next `notify` or `fail`. */
  async wait(): Promise<void> {
    if (this.failure) throw this.failure.error;
    await new Promise<void>(resolve => (this.notify = resolve));
  }
}
