// What no real thread does on cue. A stand-in for piscina plays it.
import { jest } from '@jest/globals';
import { collectParallel } from 'millrace/parallel';
import { EventEmitter } from 'node:events';
import { isWorkerFor, Pool } from '../../../src/parallel/pool.js';
import { settle } from '../../support/sources.js';

describe('the pool', () => {
  const module = new URL('./collectors.js', import.meta.url);
  const address = { url: module.href, name: 'count' };
  let latest;
  let onRun;
  let failure;

  class StandIn extends EventEmitter {
    threads = [new EventEmitter()];
    constructor(readonly options) {
      super();
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      latest = this;
    }
    run = () => new Promise(() => onRun());
    destroy = async () => {};
    lose(error?, replacements = []) {
      const [thread] = this.threads;
      if (error) this.emit('error', error);
      this.emit('workerDestroy');
      this.threads = replacements;
      thread.emit('exit');
    }
  }
  beforeEach(() => {
    failure = undefined;
    jest.doMock('piscina', () => {
      if (failure) throw failure;
      return StandIn;
    });
  });
  afterEach(() => void jest.dontMock('piscina'));

  test('is an error that gives the fix, if piscina is not installed', async () => {
    const cause = new Error('Not found');
    failure = cause;
    await expect(collectParallel({ module })([1])).rejects.toMatchObject({
      message: expect.stringMatching(/^collectParallel: cannot load piscina.*install it/),
      cause,
    });
  });

  test.each([
    [new Error('no threads here'), 'a worker died: no threads here'],
    [undefined, 'a worker died: it exited while it started'],
  ])('ends the run if its last thread is lost (%#)', async (error, message) => {
    onRun = () => latest.lose(error);
    await expect(collectParallel({ module, name: 'count' })([1])).rejects.toThrow(message);
  });

  test('goes on with a thread that replaces a lost one, and is not gone until that has exited', async () => {
    const log = [];
    const pool = new Pool(address, 1, () => log.push('died'));
    const replacement = new EventEmitter();
    latest.lose(undefined, [replacement]);
    await settle();
    void pool.destroy().then(() => log.push('destroyed'));
    await settle();
    expect(log).toEqual([]);
    replacement.emit('exit');
    await settle();
    expect(log).toEqual(['destroyed']);
  });

  test('tells its threads which module they run', () => {
    new Pool(address, 1, () => {});
    Object.assign(StandIn, { workerData: latest.options.workerData });
    expect([isWorkerFor(address.url), isWorkerFor('file:///other.js')]).toEqual([true, false]);
  });
});
