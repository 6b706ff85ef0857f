import { foldIn } from '../kernel/fold.js';
import { irOf } from '../kernel/ir.js';
import { outlivesRun, stagesOf } from '../kernel/stage.js';
import { nameOfStep } from '../kernel/stepNames.js';
import type { Step } from '../types/steps.js';
import { operatorOf } from './stages/operator.js';

type AnyStep = Step<never, unknown>;

/**
 * The step at a position, as it should run there. Nobody can read a `cache` again if a collector follows it,
 * so it runs as its stages alone, which close the source.
 */
export function stepAt<S extends AnyStep>(steps: readonly S[], at: number): S {
  const stages = stagesOf(steps[at]);
  return stages?.some(outlivesRun) && endInCollector(steps.slice(at))
    ? (operatorOf('cache', ...stages) as AnyStep as S)
    : steps[at];
}

/** A plain function could keep what it is given. */
function endInCollector(steps: readonly AnyStep[]): boolean {
  const last = steps.find(step => !stagesOf(Object(step)));
  const ir = last && irOf(last);
  return ir?.kind === 'chain' && foldIn(last)
    ? endInCollector(ir.steps)
    : !!nameOfStep(Object(last));
}
