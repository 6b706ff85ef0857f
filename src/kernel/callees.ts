import type { Fold } from './fold.js';
import type { Callback, IrNode } from './ir.js';

/** The functions and the folds that an IR node calls. */
export function calleesOf(ir: IrNode): readonly (Callback | Fold | undefined)[] {
  switch (ir.kind) {
    case 'chain':
      return ir.steps;
    case 'columns':
      return ir.components;
    case 'both':
      return [ir.join, ir.first, ir.second];
    case 'all':
    case 'any':
      return ir.tests;
    case 'not':
    case 'verdict':
    case 'property':
      return [ir.test];
    case 'defined':
      return [ir.read];
    case 'reduce':
      return [ir.reducer];
    case 'zip':
    case 'lookUp':
      return [ir.combine];
    case 'computed':
    case 'joined':
      return ir.selectors;
    case 'attached':
      return ir.functions.map(({ select }) => select);
    case 'look':
      return ir.lookers.flatMap(looker => [looker?.select, looker?.see]);
    case 'hold':
      return [ir.see];
    case 'feed':
    case 'seek':
      return [ir.fold];
    case 'run':
      return [ir.action];
    case 'filterMap':
      return [ir.test, ir.convert, ir.next];
    case 'stateful':
    case 'flatten':
      return [ir.next];
    case 'join':
      return [ir.logic.combine, ir.next];
    case 'drain':
      return [ir.combine, ir.next];
    case 'perKey':
      return [ir.keyOf, ir.inner];
    case 'byKey':
      return [ir.keyOf, ir.downstream];
    case 'routed':
      return [ir.route.select, ...new Set(ir.downstreams)];
    case 'sideBySide':
      return ir.branches;
    case 'tuple':
    case 'instance':
    case 'is':
    case 'member':
    case 'comparison':
    case 'opaque':
    case 'leaf':
    case 'push':
      return [];
  }
}
