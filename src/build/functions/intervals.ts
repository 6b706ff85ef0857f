import { irOf, type Callback, type IrNodeOf } from '../../kernel/ir.js';

/** The numbers or the strings that a test lets through. An end that is `undefined` is open. */
export interface Interval<T> {
  low: T | undefined;
  high: T | undefined;
  hasLow: boolean;
  hasHigh: boolean;
}

/** The interval of a comparison, or of an `and` of a lower and an upper one, with bounds of a `type`. */
export function intervalOf(test: Callback, type: 'number' | 'string'): Interval<never> | undefined {
  const ir = irOf(test);
  const bounds = ir?.kind === 'all' ? boundsOfAll(ir.tests) : boundsOf(test);
  if (!bounds?.length) return undefined;
  const interval: Interval<never> = {
    low: undefined,
    high: undefined,
    hasLow: true,
    hasHigh: true,
  };
  for (const { operator, bound } of bounds) {
    const end = operator[0] === '>' ? 'low' : 'high';
    if (typeof bound !== type || interval[end] !== undefined) return undefined;
    interval[end] = bound as never;
    interval[end === 'low' ? 'hasLow' : 'hasHigh'] = operator.length === 2;
  }
  return interval;
}

type Bounds = IrNodeOf<'comparison'>['bounds'];

function boundsOf(test: Callback): Bounds | undefined {
  const ir = irOf(test);
  return ir?.kind === 'comparison' ? ir.bounds : undefined;
}

const boundsOfAll = (tests: readonly Callback[]): Bounds | undefined =>
  tests.every(boundsOf) ? tests.flatMap(test => boundsOf(test)!) : undefined;

export const hasNumber = ({ low, high, hasLow, hasHigh }: Interval<number>, n: number): boolean =>
  (low === undefined || (hasLow ? n >= low : n > low)) &&
  (high === undefined || (hasHigh ? n <= high : n < high));

/** As `hasNumber`. V8 specializes a comparison only if it has met one type, as the benchmark's TPC-H shows. */
export const hasString = ({ low, high, hasLow, hasHigh }: Interval<string>, s: string): boolean =>
  (low === undefined || (hasLow ? s >= low : s > low)) &&
  (high === undefined || (hasHigh ? s <= high : s < high));
