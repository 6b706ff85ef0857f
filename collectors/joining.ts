import type { Collector } from '../src/kernel/types.js';
import { flowCollector } from '../src/steps/flow.js';
import { mapOperator } from '../src/steps/operator.js';
import { fail } from '../src/support/checks.js';
import { toArray } from './toArray.js';

/**
 * The elements as one string, each as `String` gives it.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], joining(', ', '[', ']')); // => '[1, 2, 3]'
 * ```
 *
 * @buffers @merges @public
 */
export function joining<A>(
  separator: string = '',
  prefix: string = '',
  suffix: string = '',
): Collector<A, string> {
  for (const text of [separator, prefix, suffix]) {
    if (typeof text !== 'string') fail('joining', 'a string', text);
  }
  return flowCollector(
    'joining',
    mapOperator('joining', String),
    toArray(),
    (texts: string[]) => prefix + texts.join(separator) + suffix,
  );
}
