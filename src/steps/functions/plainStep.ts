import { nameOfStep } from '../../kernel/stepNames.js';
import type { Step } from '../../kernel/types.js';
import { isName } from './selectors.js';

/**
 * Calls a step that is a plain function. It catches `pipe(words, groupingBy)`, where a step that was not
 * called would take the elements for its property names.
 */
export function callPlainStep<A, B>(step: Step<A, B>, value: A): B {
  const result = step(value);
  if (typeof result !== 'function' || !Array.isArray(value) || !value.every(isName)) return result;
  const name = nameOfStep(result);
  // Only this one takes elements as its argument.
  if (name !== step.name || name === 'concatWith') return result;
  throw TypeError(`${name}: expected to be called as ${name}(…), but it was given the elements`);
}
