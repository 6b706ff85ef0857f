import { nameOfStep } from '../../kernel/stepNames.js';
import type { Step } from '../../types/steps.js';
import { isName } from './selectors.js';

/**
 * Calls a step that is a plain function. It catches `pipe(words, groupingBy)`, where a step that was not
 * called would take the elements for its property names.
 */
export function callPlainStep<A, B>(step: Step<A, B>, value: A): B {
  const result = step(value);
  if (typeof result !== 'function' || !Array.isArray(value)) return result;
  const name = nameOfStep(result);
  const areNames = value.length > 0 && value.every(isName);
  if (!areNames || name !== step.name || TAKES_ELEMENTS.test(name)) return result;
  throw TypeError(`${name}: expected to be called as ${name}(…), but it was given the elements`);
}

/** For these, an array of elements is a proper argument. */
const TAKES_ELEMENTS = /^(concatWith|defaultIfEmpty|intersperse)$/;
