import { foldOf } from '../../src/builders/folds/collector.js';
import type { Fold } from '../../src/kernel/fold.js';
import { append } from '../../src/support/arrays.js';
import type { Collector } from '../../src/types/steps.js';

/** The folds of a record of collectors, and the function that makes such a record of their results. */
export function foldsByName(
  name: string,
  collectors: object,
): { names: PropertyKey[]; folds: Fold[]; combine: (results: unknown[]) => object } {
  const record = { ...collectors } as Record<PropertyKey, Collector<unknown, unknown>>;
  const names = append<PropertyKey>(Object.keys(record), Object.getOwnPropertySymbols(record));
  return {
    names,
    folds: names.map(each => foldOf(name, record[each])),
    combine: results => {
      // A copy has each name as its own already, so that even `__proto__` can be assigned.
      const combined: Record<PropertyKey, unknown> = { ...record };
      for (let i = 0; i < names.length; i++) combined[names[i]] = results[i];
      return combined;
    },
  };
}
