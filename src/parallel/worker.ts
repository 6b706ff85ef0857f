import { withFinish } from '../kernel/fold.js';
import { push } from '../kernel/push.js';
import type { PartialAggregation } from '../merging/parts.js';
import { obstacleToSending } from '../merging/states.js';
import { obstacleIn } from '../support/copying.js';
import type { CollectorAddress, Declined } from './address.js';
import { deserialize, serialize } from './cloning.js';
import { hasLaterSteps } from './identities.js';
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
  let aggregation: PartialAggregation;
  try {
    aggregation = await foldAt(collector);
  } catch (error) {
    return { failure: String(Object(error).message ?? error) };
  }
  try {
    const partition = deserialize(content) as Content;
    const { whole, partial } = aggregation;
    // A later step could take a Map or a Set of an element for a key, and would get a clone from each partition.
    const arrived = new Set<object>();
    if (partition.kind === 'values' && hasLaterSteps(whole)) {
      obstacleIn(partition.values, object => !arrived.add(object));
    }
    const finish = (state: unknown): Reply => packed(partial.finish(state), arrived);
    return push(viewOfContent(partition), withFinish(partial, finish));
  } catch {
    return { obstacle: undefined };
  }
}

function packed(state: unknown, arrived: Set<object>): Reply {
  const obstacle = obstacleToSending(state, object => arrived.has(object));
  return obstacle ? { obstacle } : { state: serialize(state) };
}
