// A clone is another object than its original. These find the collectors to which that could matter.
import { ARRAY_FOLD } from '../kernel/arrayFold.js';
import { calleesOf } from '../kernel/callees.js';
import type { Fold } from '../kernel/fold.js';
import { foldIn } from '../kernel/foldMarks.js';
import { stack } from '../kernel/fuse.js';
import { irOf, type Callback } from '../kernel/ir.js';
import { stagesOf } from '../kernel/stage.js';
import { nameOfStep } from '../kernel/stepNames.js';
import { IDENTITY } from '../keys/identity.js';

/** Whether a step of a collector takes a key from `byIdentity`. */
export const hasIdentityKey = (fold: Fold): boolean =>
  reachedFrom(fold).some(callee => nameOfStep(callee) === 'byIdentity' || IDENTITY in callee);

/** Whether further steps run on the result of a collector, or of one of its downstreams. */
export const hasLaterSteps = (fold: Fold): boolean =>
  reachedFrom(fold).some(callee => 'finish' in callee && irOf(callee.finish) !== undefined);

/** The folds and the functions of a collector, as far as its IR shows them. */
function reachedFrom(root: Fold): (Fold | Callback)[] {
  const reached = new Set<Fold | Callback | undefined>([root]);
  for (const callee of reached) if (callee) for (const next of calledBy(callee)) reached.add(next);
  return [...reached].filter(callee => callee !== undefined);
}

function calledBy(callee: Fold | Callback): readonly (Fold | Callback | undefined)[] {
  if (typeof callee !== 'function') return [callee.finish, ...calleesOf(callee.ir)];
  const [ir, stages] = [irOf(callee), stagesOf(callee)];
  return [
    foldIn(callee),
    stages && stack(stages, ARRAY_FOLD as Fold),
    ...(ir ? calleesOf(ir) : []),
  ];
}
