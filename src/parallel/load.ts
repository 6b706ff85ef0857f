import { isDeepStrictEqual } from 'node:util';
import { partialAggregationOf } from '../merging/partialAggregation.js';
import type { PartialAggregation } from '../merging/parts.js';
import { fail, show } from '../support/checks.js';
import { obstacleIn } from '../support/copying.js';
import type { Collector } from '../types/steps.js';
import type { CollectorAddress, Declined } from './address.js';
import { deserialize, serialize } from './cloning.js';
import { importAsCallerDid, importModule } from './modules.js';
import type { Origin } from './portable.js';
import type { Exports } from './typeScript.js';

type Export = (...args: unknown[]) => unknown;

export async function loadFold(
  { url, name, args }: CollectorAddress,
  load: (url: string) => Promise<Exports> = importModule,
): Promise<PartialAggregation> {
  const exports = await load(url);
  const found = functionsIn(exports).get(name);
  if (!found) {
    fail('collectParallel', `${url} to export a collector as ${show(name)}`, exports[name]);
  }
  const collector = args ? found(...(deserialize(args) as unknown[])) : found;
  return partialAggregationOf('collectParallel', collector as Collector<unknown, unknown>);
}

/** Finds the name under which a module exports what `portable` gave it. */
export async function addressOf(origin: Origin): Promise<CollectorAddress | Declined> {
  const { url, maker, args, copies } = origin;
  for (const [name, found] of functionsIn(await importAsCallerDid(url))) {
    if (found !== maker) continue;
    const obstacle =
      obstacleIn(args) ??
      (isDeepStrictEqual(args, copies) ? undefined : 'an argument that was changed');
    return obstacle ? { obstacle } : { url, name, args: serialize(args) };
  }
  throw TypeError(
    `collectParallel: this collector is not exported from ${url}; write export const report = portable(import.meta.url, …) there, and do not bundle that module`,
  );
}

/** Of a module that was compiled to CommonJS, `default` is the whole of its exports. */
const functionsIn = (exports: Exports): Map<string, Export> =>
  new Map(
    [...Object.entries(Object(exports.default)), ...Object.entries(exports)].filter(
      (entry): entry is [string, Export] => typeof entry[1] === 'function',
    ),
  );
