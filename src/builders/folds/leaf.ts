import type { Add, Fold } from '../../kernel/fold.js';
import type { Leaf } from '../../kernel/logic.js';

/** The fold of a leaf, but for its `select`. */
export function leafFold<A, R, S, K = A>(name: string, logic: Leaf<A, R, S, K>): Fold<K, R, S> {
  return {
    create: logic.create,
    add: logic.add as Add<K, S>,
    finish: logic.finish,
    merge: logic.merge ?? { name },
    isDone: logic.isDone,
    release: undefined,
    wants: logic.wants ?? Infinity,
    ir: { kind: 'leaf', name, logic: logic as Leaf },
  };
}
