// Names are data, so the generator sees which columns of a row a step reads. It keeps a new row's columns
// in variables, and builds the row only where a callback or a result needs it.
import { END } from '../kernel/end.js';
import type { IrNodeOf, Layout } from '../kernel/ir.js';
import { copyOfRow, requireRow } from '../rows/row.js';
import { unwrapped } from '../support/option.js';
import type { Call, Code, UnbuiltRow, Value } from './code.js';
import type { Planner } from './emitter.js';

export function emitJoined({ layout, selectors }: IrNodeOf<'joined'>, plan: Planner): Call {
  const extend = extending(layout, plan);
  const end = plan.parameter(END);
  const calls = plan.calls(selectors);
  return (code, row, match) =>
    extend(
      code,
      row,
      calls.map(select => `(${match} === p${end} ? undefined : ${select(code, match)})`),
    );
}

export function emitAttached({ layout, functions }: IrNodeOf<'attached'>, plan: Planner): Call {
  const extend = extending(layout, plan);
  const unwrap = plan.closure(unwrapped, '');
  const calls = functions.map(f => [plan.optional(f.select), plan.logic(f.valueFor)] as const);
  return (code, row, states) =>
    extend(
      code,
      row,
      calls.map(([select, valueFor], i) =>
        unwrap(code, code.callOn(valueFor, `${states}[${i}]`, select?.(code, row) ?? row, row)),
      ),
    );
}

/** Reads the column of a row whose name is the parameter `name`. */
export function columnOf(code: Code, row: Value, name: string): string {
  const unbuilt = code.unbuilt.get(row);
  if (!unbuilt) return `${row}[${name}]`;
  const { built, base, columns } = unbuilt;
  const value = columns.find(([column]) => column === name)?.[1] ?? columnOf(code, base, name);
  // A callback that has had the row may have changed it.
  return `(${built} === undefined ? ${value} : ${built}[${name}])`;
}

function extending(
  { step, names }: Layout,
  plan: Planner,
): (code: Code, row: Value, values: string[]) => string {
  const [check, copy] = [requireRow, copyOfRow].map(f => plan.closure(f, ''));
  const stepName = `p${plan.parameter(step)}`;
  plan.choice(names.length);
  const parameters = names.map(name => plan.name(name));
  return (code, row, values) => {
    const steps: string[] = [];
    let base = row;
    if (!code.unbuilt.has(row)) {
      // An instance is copied at once, as the new row must not show what it inherits.
      base = code.temporary();
      steps.push(
        check(code, stepName, row),
        `${base} = Object.getPrototypeOf(${row}) === Object.prototype ? ${row} : ${copy(code, row)}`,
      );
    }
    const columns = parameters.map(name => [name, code.temporary()] as const);
    const unbuilt: UnbuiltRow = { built: code.temporary(), base, columns };
    const value = `(${unbuilt.built} ??= ${building(code, base, columns)})`;
    code.unbuilt.set(value, unbuilt);
    steps.push(
      ...columns.map(([, variable], i) => `${variable} = ${values[i]}`),
      `${unbuilt.built} = undefined`,
    );
    return code.sequence(steps, value);
  };
}

/** Builds a row in one step from the last of its bases that exists. */
function building(code: Code, base: Value, columns: UnbuiltRow['columns']): string {
  const from = (row: string): string => {
    const [builder] = code.names('builder');
    code.declarations.push(`const ${builder} = new RowBuilder();`);
    return `${builder}.build(${[row, ...columns.flat()].join(', ')})`;
  };
  const earlier = code.unbuilt.get(base);
  if (!earlier) return from(base);
  const whole = building(code, earlier.base, [...earlier.columns, ...columns]);
  return `(${earlier.built} === undefined ? ${whole} : ${from(earlier.built)})`;
}
