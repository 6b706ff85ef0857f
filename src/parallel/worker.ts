import { withFinish, type Fold } from '../kernel/fold.js';
import { push } from '../kernel/push.js';
import type { PartialAggregation } from '../merging/partialAggregation.js';
import { obstacleIn } from '../support/copying.js';
import type { CollectorAddress } from './address.js';
import { deserialize, serialize } from './cloning.js';
import { loadFold } from './load.js';
import { viewOfContent, type Content } from './partitions.js';

export interface Job {
  readonly collector: CollectorAddress;
  /** The serialized `Content` of a partition. */
  readonly content: Uint8Array;
}

export type Reply =
  | { readonly state: Uint8Array }
  | Declined
  /** Why the collector's module could not be loaded. */
  | { readonly failure: string };

/** The partition must run on the calling thread: it has an `obstacle` to cloning, or else it threw. */
export interface Declined {
  readonly obstacle: string | undefined;
}

let loaded: { readonly key: string; readonly fold: Promise<PartialAggregation> } | undefined;

/** All the partitions of a run share one collector, and so whatever code V8 has optimized for it. */
function foldAt(address: CollectorAddress): Promise<PartialAggregation> {
  const { url, name, args = [] } = address;
  const key = `${url} ${name} ${Buffer.from(args).toString('latin1')}`;
  if (loaded?.key !== key) loaded = { key, fold: loadFold(address) };
  return loaded.fold;
}

/** What a worker thread does. It never rejects, as no error is sent to another thread. */
export async function reply({ collector, content }: Job): Promise<Reply> {
  let fold: Fold;
  try {
    fold = (await foldAt(collector)).partial;
  } catch (error) {
    return { failure: String(Object(error).message ?? error) };
  }
  try {
    return push(
      viewOfContent(deserialize(content) as Content),
      withFinish(fold, state => packed(fold, state)),
    );
  } catch {
    return { obstacle: undefined };
  }
}

function packed({ finish }: Fold, state: unknown): Reply {
  // This comes before `finish`, which leaves out the keys that a `distinct` has compared.
  const obstacle = obstacleIn(state);
  return obstacle ? { obstacle } : { state: serialize(finish(state)) };
}
