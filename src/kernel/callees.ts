import type { Fold } from './fold.js';
import type { Callback, Wiring } from './wiring.js';

/** The functions and the folds that some wiring calls. */
export function calleesOf(wiring: Wiring): readonly (Callback | Fold | undefined)[] {
  switch (wiring.kind) {
    case 'chain':
      return wiring.steps;
    case 'columns':
      return wiring.parts;
    case 'both':
      return [wiring.join, wiring.first, wiring.second];
    case 'all':
    case 'any':
      return wiring.tests;
    case 'not':
    case 'property':
      return [wiring.test];
    case 'reduce':
      return [wiring.reducer];
    case 'zip':
      return [wiring.combine];
    case 'lookUp':
      return [wiring.combine];
    case 'joined':
      return wiring.selectors;
    case 'attached':
      return wiring.functions.map(({ select }) => select);
    case 'seek':
      return [wiring.fold];
    case 'run':
      return [wiring.action];
    case 'filterMap':
      return [wiring.test, wiring.convert, wiring.next];
    case 'leaf':
      return [wiring.logic.alsoCalls];
    case 'stateful':
      return [wiring.logic.alsoCalls, wiring.next];
    case 'flatten':
      return [wiring.next];
    case 'join':
      return [wiring.logic.combine, wiring.next];
    case 'perKey':
      return [wiring.keyOf, wiring.inner];
    case 'byKey':
      return [wiring.keyOf, wiring.downstream];
    case 'routed':
      return [wiring.route.select, ...new Set(wiring.downstreams)];
    case 'sideBySide':
      return wiring.branches;
    case 'tuple':
    case 'instance':
    case 'is':
    case 'member':
    case 'comparison':
    case 'opaque':
    case 'push':
      return [];
  }
}
