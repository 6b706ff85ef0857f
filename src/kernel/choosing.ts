import type { Option } from 'fp-ts/lib/Option.js';
import { requireFunction } from '../support/checks.js';
import { isSome } from '../support/option.js';
import { withAdd } from './fold.js';
import { operatorOf } from './operator.js';
import type { Operator, Step } from './types.js';

/** `filterMap`, under the name of the function that is built on it. */
export function choosing<A, B>(name: string, f: Step<A, Option<B>>): Operator<A, B> {
  requireFunction(name, f);
  return operatorOf<A, B>(name, {
    wrap: next => {
      const { add } = next;
      return withAdd(next, (state, value) => {
        const option = f(value);
        return isSome(name, option) && add(state, option.value);
      });
    },
  });
}
