import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { show } from '../support/checks.js';
import { obstacleIn } from '../support/copying.js';
import type { CollectorAddress, Declined } from './address.js';
import { deserialize, serialize } from './cloning.js';
import type { Content } from './partitions.js';
import type { Job, Reply } from './worker.js';

/** What the threads make of a partition. */
export type Verdict = { readonly state: unknown } | Declined;

/** It is loaded by the first run, so that a module which only calls `portable` does not need it. */
function loadPiscina(): typeof Piscina {
  try {
    return createRequire(import.meta.url)('piscina');
  } catch (cause) {
    throw TypeError(
      'collectParallel: cannot load piscina, the worker pool; install it beside millrace',
      { cause },
    );
  }
}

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
    this.piscina = new (loadPiscina())({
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

  async run(content: Content): Promise<Verdict> {
    const packed = pack(content);
    if ('obstacle' in packed) return packed;
    const job: Job = { collector: this.collector, content: packed };
    const reply: Reply = await this.piscina.run(job).catch((error: unknown) => {
      throw died(error);
    });
    if ('failure' in reply) throw TypeError(reply.failure);
    return 'state' in reply ? { state: deserialize(reply.state) } : reply;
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
export const isWorkerFor = (url: string): boolean => loadPiscina().workerData?.millrace === url;

function pack(content: Content): Uint8Array | Declined {
  const obstacle = content.kind === 'values' ? obstacleIn(content.values) : undefined;
  try {
    return obstacle ? { obstacle } : serialize(content);
  } catch {
    // No test of a prototype can tell one from the plain data that it stands for.
    return { obstacle: 'a Proxy' };
  }
}

const died = (cause: unknown): Error =>
  new Error(`collectParallel: a worker died: ${Object(cause).message ?? show(cause)}`, { cause });
