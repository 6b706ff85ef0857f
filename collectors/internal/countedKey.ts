import { asKey, columnSelectorOf, requireNames } from '../../src/builders/functions/selectors.js';
import { keyOfColumns } from '../../src/rows/columns.js';
import type { NoOptional, RequiredNameOf } from '../../src/types/propertyNames.js';
import type { Step, Unary } from '../../src/types/steps.js';

/** The key of a count that skips missing values. `Hint` shows in the compiler's message. */
export type CountedKey<A, Hint extends string = NoOptional> =
  | Unary<A, unknown, Hint>
  | NoInfer<RequiredNameOf<A, unknown>>
  | readonly NoInfer<RequiredNameOf<A, unknown>>[];

/** The function for such a key, if one is given. A row must have each of its names. */
export function countedKeyOf(name: string, key: unknown): Step<unknown, unknown> | undefined {
  if (key === undefined) return key;
  if (!Array.isArray(key)) return asKey(columnSelectorOf(name, key));
  return keyOfColumns(
    name,
    requireNames(name, key).map(each => columnSelectorOf(name, each)),
  );
}
