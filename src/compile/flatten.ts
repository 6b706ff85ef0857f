import { irOf, type IrNodeOf } from '../kernel/ir.js';
import { isIndexed, requireAttached, type Indexed } from '../kernel/iterable.js';
import type { Stage } from '../kernel/stage.js';
import { viewIn, type View } from '../kernel/view.js';
import { countTerms } from '../sources/progression.js';
import { truthOf } from '../support/promises.js';
import type { Around, Statements } from './code.js';
import type { Planner } from './emitter.js';

/** An inner iterable that a loop can read by itself: up to two filters and two maps over a sequence. */
interface Unpacked {
  /** An array, or else the `length` numbers `start + i * step`. */
  readonly array: Indexed<unknown> | undefined;
  readonly start: number;
  readonly step: number;
  readonly length: number;
  readonly test: Stage['test'];
  readonly convert: Stage['convert'];
  readonly secondTest: Stage['test'];
  readonly secondConvert: Stage['convert'];
}

/** Takes the stages off a view, last first. It gives `undefined` if they do not fit those four places. */
function unpack(inner: Iterable<unknown> | undefined): Unpacked | undefined {
  let view = inner === undefined || inner === null ? undefined : viewIn(inner);
  const secondConvert = mapOf(view);
  if (secondConvert) view = view!.input;
  const secondTest = filterOf(view);
  if (secondTest) view = view!.input;
  const convert = mapOf(view);
  if (convert) view = view!.input;
  const test = filterOf(view);
  if (test) view = view!.input;
  if (view?.stage) return undefined;

  const source = view ? view.iterable : inner;
  const array = isIndexed(source) ? source : undefined;
  const progression = view?.progression;
  if (!array && !progression) return undefined;
  return {
    array,
    start: progression?.start ?? 0,
    step: progression?.step ?? 0,
    length: progression ? countTerms(progression) : 0,
    test,
    convert,
    secondTest,
    secondConvert,
  };
}

/** The callback of a view's last stage, if that is a plain filter. */
function filterOf(view: View | undefined): Stage['test'] {
  const test = view?.stage?.test;
  const ir = test && irOf(test);
  // The loop asks for the verdict itself, so that the user's test has a call site of its own.
  return ir?.kind === 'verdict' ? (ir.test as Stage['test']) : test;
}

/** The same for a plain map. Any other stage with a `convert` has a `wrap` too. */
const mapOf = (view: View | undefined): Stage['convert'] =>
  view?.stage?.wrap ? undefined : view?.stage?.convert;

/** How many elements a loop would read for an inner iterable, or 0 if it could not tell, or do so. */
export function knownSizeOf(inner: unknown): number {
  if (Array.isArray(inner)) return inner.length;
  const fields = unpack(inner as Iterable<unknown>);
  return fields?.array?.length ?? Math.min(fields?.length ?? 0, 2 ** 32);
}

const FIELDS = [
  'array',
  'start',
  'step',
  'length',
  'test',
  'convert',
  'secondTest',
  'secondConvert',
] as const satisfies (keyof Unpacked)[];

/**
 * An inner loop with call sites of its own for the callbacks of an inner pipeline, as the benchmark's
 * "a pipeline inside flatMap" needs. Where the inner iterables are all arrays, V8 leaves the rest out.
 */
export function emitFlatten(ir: IrNodeOf<'flatten'>, plan: Planner): Statements {
  const addEach = plan.closure(ir.addEach, '');
  const unpacked = plan.closure(unpack, '');
  const checkEnd = plan.closure(requireAttached, '');
  const truth = plan.closure(truthOf, '');
  const next = plan.fold(ir.next);
  return (code, { state, value, stop }) => {
    const names = code.names(...FIELDS);
    const [array, start, step, length, test, convert, secondTest, secondConvert] = names;
    const [label, fields, i, inner, hasStopped] = code.names(
      'flattened',
      'parts',
      'i',
      'value',
      'hasStopped',
    );
    const [loop] = code.names('inner');
    const around: Around = { before: [], after: [] };
    const each = next(code, {
      state,
      value: inner,
      stop: `${hasStopped} = true; break ${loop};`,
      around,
    });
    const passes = (f: string): string => truth(code, "'filter'", `${f}(${inner})`);
    return `${label}: {
      let ${names.join(', ')};
      if (Array.isArray(${value}) && ${value}[Symbol.iterator] === Array.prototype.values) {
        ${array} = ${value};
      } else {
        const ${fields} = ${unpacked(code, value)};
        if (${fields} === undefined) {
          if (${addEach(code, state, value, `${code.adder(next)}.bind(undefined, parameters)`)}) { ${stop} }
          break ${label};
        }
        ${FIELDS.map((field, at) => `${names[at]} = ${fields}.${field};`).join(' ')}
      }
      let ${hasStopped} = false;
      ${around.before.join('\n')}
      ${loop}: for (let ${i} = 0; ${i} < (${array} === undefined ? ${length} : ${array}.length); ${i}++) {
        let ${inner} = ${array} === undefined ? ${start} + ${i} * ${step} : ${array}[${i}];
        if (${test} !== undefined && !${passes(test)}) continue;
        if (${convert} !== undefined) ${inner} = ${convert}(${inner});
        if (${secondTest} !== undefined && !${passes(secondTest)}) continue;
        if (${secondConvert} !== undefined) ${inner} = ${secondConvert}(${inner});
        ${each}
      }
      ${around.after.join('\n')}
      if (${hasStopped}) { ${stop} }
      if (${array} !== undefined && ${array}.length === 0) ${checkEnd(code, array)};
    }`;
  };
}
