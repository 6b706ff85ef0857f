import type { Selector } from '../../../src/types/propertyNames.js';
import type { Collector } from '../../../src/types/steps.js';
import { collectorOf, foldOf } from '../../../src/builders/folds/collector.js';
import { routed } from '../../../src/builders/folds/routed.js';
import { selectorOf } from '../../../src/builders/functions/selectors.js';

export function bySign<A, R>(
  f: Selector<A, number>,
  downstream: Collector<NoInfer<A>, R>,
): Collector<A, { negative: R; other: R }> {
  const select = selectorOf('bySign', f);
  const fold = foldOf('bySign', downstream);
  const positionOf = (n: unknown): number => ((n as number) < 0 ? 0 : 1);
  const combine = ([negative, other]: unknown[]) =>
    ({ negative, other }) as { negative: R; other: R };
  return collectorOf('bySign', routed({ select, positionOf }, [fold, fold], combine));
}
