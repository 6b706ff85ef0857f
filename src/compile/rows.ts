// Names are data, so the generator sees which columns of a row a step reads. It keeps a new row's columns
// in variables, and builds the row only where a callback or a result needs it.
import { END } from '../kernel/end.js';
import type { IrNodeOf, Layout } from '../kernel/ir.js';
import { refuseClash, requireNoColumn } from '../rows/layout.js';
import { unwrapped } from '../support/option.js';
import type { Call, Code, UnbuiltRow, Value } from './code.js';
import type { Planner } from './emitter.js';

export function emitComputed({ layout, selectors }: IrNodeOf<'computed'>, plan: Planner): Call {
  const extend = extending(layout, plan);
  const calls = plan.calls(selectors);
  return (code, row) =>
    extend(
      code,
      row,
      calls.map(select => select(code, row)),
    );
}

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
  const calls = functions.map(f => [plan.optional(f.select), plan.logic(f.valueFor, f)!] as const);
  return (code, row, states) =>
    extend(
      code,
      row,
      calls.map(([select, valueFor], i) =>
        unwrap(code, code.callOn(valueFor, `${states}[${i}]`, select?.(code, row) ?? row, row)),
      ),
    );
}

/** Reads a property of a value. A symbol is no column, so only a row that has been built can answer for one. */
export function propertyOf(key: PropertyKey, plan: Planner): Call {
  const name = plan.name(key);
  const isSymbol = plan.choice(typeof key === 'symbol');
  return (code, value) => (isSymbol ? `${value}[${name}]` : columnOf(code, value, name));
}

/** Reads the column of a row whose name is the parameter `name`. */
function columnOf(code: Code, row: Value, name: string): string {
  const unbuilt = code.unbuilt.get(row);
  if (!unbuilt) return `${row}[${name}]`;
  const { built, base, columns } = unbuilt;
  const value = columns.find(([column]) => column === name)?.[1] ?? columnOf(code, base, name);
  // A callback that has had the row may have changed it.
  return `(${built} === undefined ? ${value} : ${built}[${name}])`;
}

/** The `in` shows V8 the row's shape. It then knows the prototype, for which it would else call into its runtime. */
export const isPlainObject = (row: Value): string =>
  `(${row} !== null && typeof ${row} === 'object' && ('' in ${row}, Object.getPrototypeOf(${row}) === Object.prototype))`;

/** What a row that is made of its new columns alone extends. */
const NO_COLUMNS = {};

/** Its twin as a closure is `builderFor`. */
function extending(
  { step, names, mode, check }: Layout,
  plan: Planner,
): (code: Code, row: Value, values: string[]) => string {
  const isNew = plan.choice(mode === 'new');
  const refusing = plan.choice(mode === 'add') && refusingClash(step, plan);
  const require = plan.closure(check, '');
  const empty = `p${plan.parameter(NO_COLUMNS)}`;
  plan.choice(names.length);
  const parameters = names.map(name => plan.name(name));
  return (code, row, values) => {
    const columns = parameters.map(name => [name, code.temporary()] as const);
    const steps = columns.map(([, variable], i) => `${variable} = ${values[i]}`);
    const base = isNew ? empty : row;
    const isForeign = !code.unbuilt.has(row);
    if (isForeign) steps.unshift(`${isPlainObject(row)} || ${require(code, row)}`);
    if (refusing) steps.push(...parameters.map(name => refusing(code, base, name)));
    const unbuilt: UnbuiltRow = { built: code.temporary(), base, columns };
    const value = `(${unbuilt.built} ??= ${building(code, base, columns)})`;
    steps.push(`${unbuilt.built} = undefined`);
    // A row from outside is copied at once. Later steps then see neither its hidden properties nor a later change to it.
    if (isForeign && !isNew) steps.push(value);
    code.unbuilt.set(value, unbuilt);
    return code.sequence(steps, value);
  };
}

/** Writes an expression that throws if a row has a column, without building that row. */
function refusingClash(
  step: string,
  plan: Planner,
): (code: Code, row: Value, name: string) => string {
  const [check, refuse] = [requireNoColumn, refuseClash].map(f => plan.closure(f, ''));
  const stepName = `p${plan.parameter(step)}`;
  return function refusing(code, row, name): string {
    const unbuilt = code.unbuilt.get(row);
    // V8 answers `in` from the row's shape, which it cannot do for `Object.hasOwn`.
    if (!unbuilt) return `(${name} in ${row} && ${check(code, stepName, row, name)})`;
    const { built, base, columns } = unbuilt;
    const isTaken = columns.some(([column]) => column === name);
    const whileUnbuilt = isTaken ? refuse(code, stepName, name) : refusing(code, base, name);
    return `(${built} === undefined ? ${whileUnbuilt} : ${refusing(code, built, name)})`;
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
