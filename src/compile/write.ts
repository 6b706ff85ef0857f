import type { Add } from '../kernel/fold.js';
import type { Indexed } from '../kernel/iterable.js';
import type { Progression } from '../kernel/view.js';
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
 *
 * The loops are made once, and get the parameters as an argument. Closures made for each run would lose
 * their optimized code at every full garbage collection, as the benchmark's TPC-H shows.
 */
export function write({ root, parameters }: Plan): string {
  const names = parameters.map((_, i) => `p${i}`);
  const code = new Code(`const { ${names.join(', ')} } = parameters;`);
  const add = code.adder(root);
  const around: Around = { before: [], after: [] };
  const each = code.block(root, { state: 'state', value: 'value', stop: 'break loop;', around });
  const loop = (head: string, start: string): string => `
    ${code.prologue}
    let isOver = true;
    ${around.before.join('\n')}
    loop: {
      for (${head}) { ${start} ${each} }
      isOver = false;
    }
    ${around.after.join('\n')}
    return isOver;`;
  const span = 'let i = from; i < to; i++';
  return `
    ${code.declarations.join('\n')}
    function generatedIndexed(parameters, source, from, to, state) {
      ${loop(span, 'if (i >= source.length) break loop; const value = source[i];')}
    }
    function generatedArithmetic(parameters, { start, step, length }, from, to, state) {
      ${loop(span, 'if (i >= length) break loop; const value = start + i * step;')}
    }
    function generatedIterator(parameters, source, state) {
      ${loop('const value of source', '')}
    }
    return values => {
      const parameters = { ${names.map((name, i) => `${name}: values[${i}]`).join(', ')} };
      return {
        add: (state, value) => ${add}(parameters, state, value),
        indexed: generatedIndexed.bind(undefined, parameters),
        arithmetic: generatedArithmetic.bind(undefined, parameters),
        iterator: generatedIterator.bind(undefined, parameters),
      };
    };`;
}
