import type { Add } from '../kernel/fold.js';
import type { Progression } from '../kernel/view.js';
import type { Indexed } from '../run/iterable.js';
import { Code, type Around } from './code.js';
import type { Plan } from './plan.js';

/** Adds the elements at the positions from `from` up to `to`, and gives whether the run is over. */
export type Span<Source> = (source: Source, from: number, to: number, state: unknown) => boolean;

/** A progression with the number of its terms. */
export interface Terms extends Progression {
  readonly length: number;
}

/** A fold's `add`, and loops around it for each kind of source. */
export interface Loops {
  readonly add: Add;
  readonly indexed: Span<Indexed<unknown>>;
  readonly arithmetic: Span<Terms>;
  readonly iterator: (source: Iterable<unknown>, state: unknown) => void;
}

/**
 * The body of a function that gives another, which takes the `parameters` of a plan and gives `Loops`.
 * In those every callback and piece of logic has a call site of its own, where V8 can inline it.
 */
export function write({ root, parameters }: Plan): string {
  const code = new Code();
  const add = code.adder(root);
  const around: Around = { before: [], after: [] };
  const each = code.block(root, { state: 'state', value: 'value', stop: 'break loop;', around });
  const constants = (keyword: string): string =>
    parameters.map((_, i) => `${keyword} p${i} = parameters[${i}];`).join(' ');
  // V8 keeps locals in registers, and would load the outer constants again after each call.
  const loop = (head: string, start: string): string => `
    ${constants('const')}
    let isOver = true;
    ${around.before.join('\n')}
    loop: {
      for (${head}) { ${start} ${each} }
      isOver = false;
    }
    ${around.after.join('\n')}
    return isOver;`;
  // The arithmetic shows V8 that the bounds are numbers, which it would check for each element.
  const span = 'let i = from - 0, end = to - 0; i < end; i++';
  return `
    ${code.shared.join('\n')}
    return parameters => {
    ${constants('var')}
    ${code.functions.join('\n')}
    function generatedIndexed(source, from, to, state) {
      ${loop(span, 'if (i >= source.length) break loop; const value = source[i];')}
    }
    function generatedArithmetic({ start, step, length }, from, to, state) {
      ${loop(span, 'if (i >= length) break loop; const value = start + i * step;')}
    }
    function generatedIterator(source, state) {
      ${loop('const value of source', '')}
    }
    return {
      add: ${add},
      indexed: generatedIndexed,
      arithmetic: generatedArithmetic,
      iterator: generatedIterator,
    };
    };`;
}
