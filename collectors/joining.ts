import { leafCollector } from '../src/builders/folds/collector.js';
import { isMissing } from '../src/keys/kinds.js';
import { append } from '../src/support/arrays.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import { unwrapped } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The elements as one string, each as `String` gives it. It skips `null` and `undefined`.
 *
 * @param separator - What goes between two elements.
 * @param prefix - What goes first.
 * @param suffix - What goes last.
 *
 * @example
 * ```ts
 * pipe([1, 2, null, 3], joining(', ', '[', ']')); // => '[1, 2, 3]'
 * ```
 *
 * @buffers @merges @public
 */
export function joining<A>(
  separator: string = '',
  prefix: string = '',
  suffix: string = '',
): Collector<A, string> {
  requireAtMost('joining', 3, arguments);
  for (const text of [separator, prefix, suffix]) {
    if (typeof text !== 'string') fail('joining', 'a string', text);
  }
  return leafCollector<A, string, string[]>('joining', {
    create: () => [],
    add: addText,
    finish: texts => prefix + texts.join(separator) + suffix,
    merge: append,
  });
}

function addText(texts: string[], value: unknown): boolean {
  const present = unwrapped(value);
  if (!isMissing(present)) texts.push(String(present));
  return false;
}
