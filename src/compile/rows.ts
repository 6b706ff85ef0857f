import type { Layout, WiringOf } from '../kernel/wiring.js';
import { copyOfRow, requireRow, setColumn } from '../rows/row.js';
import { END } from '../run/end.js';
import { unwrapped } from '../support/option.js';
import type { Call, Code } from './code.js';
import type { Outline } from './outline.js';

export function emitJoined({ layout, selectors }: WiringOf<'joined'>, outline: Outline): Call {
  const extend = extending(layout, outline);
  const end = outline.parameter(END);
  const calls = outline.calls(selectors);
  return (code, row, match) =>
    extend(
      code,
      row,
      calls.map(select => `(${match} === p${end} ? undefined : ${select(code, match)})`),
    );
}

export function emitAttached({ layout, functions }: WiringOf<'attached'>, outline: Outline): Call {
  const extend = extending(layout, outline);
  const unwrap = outline.closure(unwrapped, '');
  const calls = functions.map(f => [outline.optional(f.select), outline.call(f.valueFor)] as const);
  return (code, row, states) =>
    extend(
      code,
      row,
      calls.map(([select, valueFor], i) =>
        unwrap(code, valueFor(code, `${states}[${i}]`, select?.(code, row) ?? row, row)),
      ),
    );
}

function extending(
  { step, names }: Layout,
  outline: Outline,
): (code: Code, row: string, values: string[]) => string {
  const [check, copy, set] = [requireRow, copyOfRow, setColumn].map(f => outline.closure(f, ''));
  const name = outline.parameter(step);
  outline.choice(names.length);
  const keys = names.map(key => outline.parameter(key, String(key)));
  return (code, row, values) => {
    const fill: Call = (_, result) =>
      `(${[...values.map((value, i) => set(code, result, `p${keys[i]}`, value)), result].join(', ')})`;
    return `(${check(code, `p${name}`, row)}, ${code.callOn(fill, copy(code, row))})`;
  };
}
