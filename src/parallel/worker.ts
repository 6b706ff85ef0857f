import { push } from '../kernel/push.js';
import type { PartialAggregation } from '../merging/partialAggregation.js';
import type { CollectorAddress } from './address.js';
import { deserialize, serialize } from './cloning.js';
import { requireCloneableKeys, stateCheck } from './identity.js';
import { loadFold } from './load.js';
import { viewOfContent, type Content } from './partitions.js';
import { Refusal } from './refusal.js';
import { survey } from './survey.js';
import { pack, type Thrown } from './thrown.js';

export interface Job {
  readonly collector: CollectorAddress;
  /** A partition, maybe serialized. */
  readonly content: Content | Uint8Array;
  /** The serialized state to go on from, in place of a new one. */
  readonly from?: Uint8Array | undefined;
}

export type Reply =
  | { readonly state: Uint8Array }
  /** A clone of the state would lack this. */
  | { readonly loss: string }
  /** It `isRefusal` unless it came from running the partition, and so maybe from a callback. */
  | { readonly thrown: Thrown; readonly isRefusal: boolean };

let loaded: { readonly key: string; readonly fold: Promise<PartialAggregation> } | undefined;

/** All the partitions of a run share one collector, and so whatever code V8 has optimized for it. */
function foldAt(address: CollectorAddress): Promise<PartialAggregation> {
  const { url, name, args = [] } = address;
  const key = `${url} ${name} ${Buffer.from(args).toString('latin1')}`;
  if (loaded?.key !== key) loaded = { key, fold: loadFold(address) };
  return loaded.fold;
}

/** What a worker thread does. It never rejects, as piscina would not pass on all that is thrown. */
export async function reply(job: Job): Promise<Reply> {
  let isLoaded = false;
  try {
    await foldAt(job.collector);
    isLoaded = true;
    return { state: await work(job) };
  } catch (error) {
    if (error instanceof Loss) return { loss: error.message };
    return { thrown: pack(error), isRefusal: !isLoaded || error instanceof Refusal };
  }
}

/**
 * Gives the collector's unfinished state over one partition. It serializes the state itself, because a
 * failure to clone a message would kill the thread and lose the cause.
 */
export default async function work({ collector, content, from }: Job): Promise<Uint8Array> {
  const { partial: fold, whole } = await foldAt(collector);
  const view = viewOfContent(
    ArrayBuffer.isView(content) ? (deserialize(content) as Content) : content,
  );
  const finish = (state: unknown): Uint8Array => {
    requireCloneableKeys(fold, state);
    stateCheck(whole)([state]);
    return serialized(fold.finish(state));
  };
  return push(view, { ...fold, create: from ? () => deserialize(from) : fold.create, finish });
}

class Loss extends Error {}

function serialized(state: unknown): Uint8Array {
  const { errors, loss } = survey(state);
  if (loss) throw new Loss(loss);
  try {
    return serialize(state, errors);
  } catch (cause) {
    throw new Refusal(
      `collectParallel: the collector's state cannot be cloned for another thread: ${(cause as Error).message}`,
      { cause },
    );
  }
}
