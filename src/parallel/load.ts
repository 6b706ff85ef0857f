import type { Collector } from '../kernel/types.js';
import { mergeableFold, type MergeableFold } from '../steps/mergeable.js';
import { fail, show } from '../support/checks.js';

/** Names a collector in a way that can cross a thread. */
export interface CollectorAddress {
  readonly url: string;
  readonly name: string;
}

export async function loadFold({
  url,
  name,
}: CollectorAddress): Promise<MergeableFold<unknown, unknown>> {
  const exports: Record<string, unknown> = await import(url).catch((cause: unknown) => {
    throw new Error(
      `collectParallel: cannot load ${url}: ${(cause as Error | undefined)?.message ?? cause}`,
      { cause },
    );
  });
  const collector = exports[name];
  if (typeof collector !== 'function') {
    fail('collectParallel', `${url} to export a collector as ${show(name)}`, collector);
  }
  return mergeableFold('collectParallel', collector as Collector<unknown, unknown>);
}
