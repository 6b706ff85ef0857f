import { foldOf } from '../src/builders/folds/collector.js';
import { keySelectorOf } from '../src/builders/functions/selectors.js';
import { flattenStage } from '../src/builders/stages/flatten.js';
import { flushingStage } from '../src/builders/stages/flushing.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { perKeyStages } from '../src/builders/stages/perKey.js';
import type { Fold } from '../src/kernel/fold.js';
import { stagesOf, type Stage } from '../src/kernel/stage.js';
import { requireFunction } from '../src/support/checks.js';
import type { KeySelector } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Runs some operators separately for the elements of each key, as SQL's PARTITION BY does.
 *
 * @remarks
 * Values are passed on as the operators give them, and `attach` and the window steps keep the order of the
 * source. What a sort or a `chunk` holds back comes at the end, key by key in order of first encounter.
 * One key's `take` does not stop the source. `null` and `undefined` are one key.
 *
 * It holds the operators' state for each key. A function of your own, such as a generator, gets an
 * array of each key's elements at the end. Types are inferred for up to 12 operators.
 *
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param ab - The first operator to run for each key. Any number may follow.
 *
 * @see `groupingBy` collects each group, where this passes the elements on.
 *
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'asp', 'ape'], perKey(s => s[0], take(2)), toArray()); // => ['ant', 'bee', 'asp']
 * pipe([3, 4, 1, 2], perKey(n => n % 2, sort()), toArray()); // => [1, 3, 2, 4]
 * ```
 *
 * @buffers @public
 */
// prettier-ignore
export function perKey<
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L,
>(
  key: KeySelector<NoInfer<A>>,
  ab?: Operator<A, B>, bc?: After<B, C>, cd?: After<C, D>, de?: After<D, E>,
  ef?: After<E, F>, fg?: After<F, G>, gh?: After<G, H>, hi?: After<H, I>,
  ij?: After<I, J>, jk?: After<J, K>, kl?: After<K, L>, lm?: After<L, M>,
): Operator<A, NoInfer<M>>;
export function perKey(key: unknown, ...operators: unknown[]): Operator<unknown, unknown> {
  const keyOf = keySelectorOf('perKey', key);
  const stages = (operators as Operator<unknown, unknown>[]).flatMap(operator => {
    requireFunction('perKey', operator);
    return stagesOf(operator) ?? collecting(foldOf('perKey', operator));
  });
  return operatorOf('perKey', ...perKeyStages(keyOf, stages));
}

type After<A, B> = Operator<NoInfer<A>, B>;

interface Collecting {
  readonly state: unknown;
  isFinished: boolean;
}

/** The stages that pass on the result of a collector, such as `top`, or of a plain function. */
const collecting = ({ create, add, finish, isDone, release }: Fold): Stage[] => [
  flushingStage<unknown, unknown, Collecting>('perKey', {
    // Its result is needed as soon as its key ends, so its rows cannot wait behind those of other keys.
    create: scope => ({ state: create({ ...scope, queues: undefined }), isFinished: false }),
    admit: ({ state }, value) => {
      add(state, value);
      return false;
    },
    isDone: isDone && (({ state }) => isDone(state)),
    flush: own => {
      const result = finish(own.state);
      own.isFinished = true;
      return result;
    },
    release: own => {
      if (!own.isFinished) release?.(own.state);
      own.isFinished = true;
    },
  }),
  flattenStage('perKey'),
];
