import { ended } from '../../kernel/end.js';
import { ignore } from '../../support/functions.js';
import type { Flattening, Inner, Strategy } from './flattening.js';
import { hold, type Held } from './hold.js';
import { ReadAhead } from './readAhead.js';
import type { Advance } from './run.js';

/** One inner iterable, from when its element is read until the consumer has met its end. */
interface Lane<B> {
  inner?: Inner<B>;
  /** What it has read ahead. */
  step?: IteratorResult<B, undefined> | undefined;
  held?: Held | undefined;
}

/** Reads several inner iterables at once, each one element ahead. */
export const inLanes =
  (concurrency: number, ordered: boolean): Strategy =>
  <A, B>({ outer, run, openInner, setCurrent }: Flattening<A, B>): Advance<B> => {
    /** In the source's order. */
    const lanes: Lane<B>[] = [];
    /** Whom the consumer is served by next: if not `ordered`, those with a step, as they got it. */
    const line = ordered ? lanes : [];
    let served: Lane<B> | undefined;
    const ahead: ReadAhead<A> = new ReadAhead(outer, run, {
      hasRoom: () => lanes.length < concurrency,
      start: value => void start(value).catch(stop),
      abandon: () => lanes.forEach(({ inner }) => void inner?.cursor.close().catch(ignore)),
    });
    const { mailbox, stop } = ahead;
    run.onClose(() => lanes.forEach(lane => run.waitFor(lane.held?.discard())));

    const read = async (lane: Lane<B>): Promise<void> => {
      const { cursor } = lane.inner!;
      if (ahead.isOver) return cursor.close();
      lane.step = await cursor.next();
      lane.held = hold(lane.step.value, stop);
      if (!ordered) line.push(lane);
      mailbox.notify();
    };
    const start = async (value: A): Promise<void> => {
      const lane: Lane<B> = {};
      lanes.push(lane);
      lane.inner = await openInner(value);
      await read(lane);
    };

    return async () => {
      if (served) read(served).catch(stop);
      setCurrent((served = undefined));
      for (;;) {
        ahead.fill();
        const lane = line[0];
        const step = lane?.step;
        if (!step) {
          if (ahead.hasEnded && !lanes.length) return ended();
          await mailbox.wait();
          continue;
        }
        if (!ordered) line.shift();
        lane.held?.release();
        lane.step = lane.held = undefined;
        if (!step.done) {
          setCurrent((served = lane).inner);
          return step;
        }
        lanes.splice(lanes.indexOf(lane), 1);
        run.drop(lane.inner!.cursor);
      }
    };
  };
