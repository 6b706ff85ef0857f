import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { show } from '../support/checks.js';
import type { CollectorAddress } from './address.js';
import { deserialize, serialize } from './cloning.js';
import type { Content } from './partitions.js';
import { survey } from './survey.js';
import { unpack } from './thrown.js';
import type { Job, Reply } from './worker.js';

/** A partition's state, what was thrown while it ran, or why it could not be run. */
export type Verdict =
  | { readonly state: unknown }
  /** A clone of its elements or of its state would lack this. */
  | { readonly loss: string }
  | { readonly thrown: unknown; readonly isRefusal: boolean }
  | { readonly error: unknown };

/** The threads of one run. */
export class Pool {
  private readonly piscina: Piscina;
  private readonly exits = new Map<Worker, Promise<unknown>>();

  /** `onDeath` is called if no thread is left, for a partition would then wait for ever. */
  constructor(
    private readonly collector: CollectorAddress,
    workers: number,
    onDeath: (error: unknown) => void,
  ) {
    this.piscina = new Piscina({
      filename: createRequire(import.meta.url).resolve('#worker'),
      name: 'reply',
      minThreads: workers,
      maxThreads: workers,
      workerData: { millrace: collector.url },
    });
    let cause: unknown = new Error('it exited while it started');
    this.piscina.on('error', error => (cause = error));
    this.piscina.on('workerDestroy', () =>
      // By then piscina has started another, if it is going to.
      queueMicrotask(() => this.watchThreads() || onDeath(died(cause))),
    );
    this.watchThreads();
  }

  async run(content: Content, from?: unknown): Promise<Verdict> {
    try {
      const elements = survey(content.kind === 'values' ? content.values : undefined);
      const start = survey(from);
      const loss = elements.loss ?? start.loss;
      if (loss) return { loss };
      const job: Job = {
        collector: this.collector,
        content: packed(content, elements.errors),
        from: from === undefined ? from : serialize(from, start.errors),
      };
      const reply: Reply = await this.piscina.run(job);
      if ('loss' in reply) return reply;
      return 'state' in reply
        ? { state: deserialize(reply.state) }
        : { thrown: unpack(reply.thrown), isRefusal: reply.isRefusal };
    } catch (error) {
      return { error: explained(error) };
    }
  }

  async destroy(): Promise<void> {
    // Or piscina would replace a thread that fails as it is ended, and leave the new one running.
    this.piscina.options.minThreads = 0;
    this.watchThreads();
    await this.piscina.destroy();
    await Promise.all(this.exits.values());
  }

  /** Notes the threads that there are now, and gives their number. */
  private watchThreads(): number {
    const { threads } = this.piscina;
    for (const thread of threads) {
      if (!this.exits.has(thread)) {
        this.exits.set(thread, new Promise(resolve => thread.once('exit', resolve)));
      }
    }
    return threads.length;
  }
}

/** Whether this is a worker thread that runs the collector of a module. */
export const isWorkerFor = (url: string): boolean => Piscina.workerData?.millrace === url;

/** Node's serializer keeps a Buffer a Buffer. What it refuses, a message may still be able to clone. */
function packed(content: Content, errors: readonly Error[]): Content | Uint8Array {
  try {
    return content.kind === 'values' ? serialize(content, errors) : content;
  } catch {
    return content;
  }
}

const died = (cause: unknown): Error =>
  new Error(`collectParallel: a worker died: ${Object(cause).message ?? show(cause)}`, { cause });

/** Says what the pool's own errors mean. */
function explained(error: unknown): unknown {
  const { name, message } = Object(error) as Error;
  if (name !== 'DataCloneError') return died(error);
  return new TypeError(
    `collectParallel: an element cannot be cloned for another thread: ${message}`,
    { cause: error },
  );
}
