// Random values never meet a constant such as 'IPv4'. The library's predicates have theirs in their IR.
import { calleesOf } from '../kernel/callees.js';
import { irOf, type Callback } from '../kernel/ir.js';
import { isDate } from '../keys/kinds.js';
import { isObject } from '../support/plainData.js';

/** A value that a predicate compares with, and the properties that lead from an element to its place. */
export interface Constant {
  readonly path: readonly PropertyKey[];
  readonly value: unknown;
}

export function constantsOf(test: Callback, path: readonly PropertyKey[] = []): Constant[] {
  const ir = irOf(test);
  const at = (values: readonly unknown[]): Constant[] => values.map(value => ({ path, value }));
  switch (ir?.kind) {
    case 'is':
      return at([ir.expected]);
    case 'member':
      return at(ir.values);
    case 'comparison':
      return at(ir.bounds.flatMap(({ bound }) => [bound, ...neighboursOf(bound)]));
    case 'property':
      return ir.test ? constantsOf(ir.test, [...path, ir.key]) : [];
    case 'all':
    case 'any':
    case 'not':
    case 'both':
    case 'verdict':
      return (calleesOf(ir) as Callback[]).flatMap(part => constantsOf(part, path));
    // Nobody can tell where a function of the user's takes its value from.
    default:
      return [];
  }
}

const neighboursOf = (bound: unknown): unknown[] =>
  [-1, 1].flatMap((step): unknown[] => {
    if (typeof bound === 'number') return [bound + step];
    if (typeof bound === 'bigint') return [bound + BigInt(step)];
    return isDate(bound) ? [new Date(+bound + step)] : [];
  });

/** A copy of an element that has a constant in its place. An element with no such place is given as it is. */
export function withConstant(element: unknown, { path, value }: Constant): unknown {
  if (!path.length) return value;
  if (!isObject(element)) return element;
  const [key, ...rest] = path;
  const copy = Array.isArray(element) ? [] : Object.create(Object.getPrototypeOf(element));
  const part = withConstant(element[key], { path: rest, value });
  // It is defined, and not assigned, as a class may have a getter of that name.
  return Object.defineProperty(Object.assign(copy, element), key, {
    value: part,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
