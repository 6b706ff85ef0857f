import { nullIfMissing } from '../../src/keys/keyIndex.js';
import { isContainer, isDate, isMissing } from '../../src/keys/kinds.js';
import { textOf } from '../../src/keys/shape.js';
import { emptyTable, lookUp, obtain, type Table } from '../../src/keys/table.js';
import { fail, show } from '../../src/support/checks.js';
import { isObject, isRecord } from '../../src/support/plainData.js';

/** The columns that `pivot` makes of some values. It is plain data. */
export interface Headings {
  readonly byValue: Table<Heading>;
  /** Each name in order, with the value that it stands for. */
  readonly byName: Map<string, unknown>;
}

interface Heading {
  readonly name: string;
  readonly position: number;
}

const MAX_COLUMNS = 10_000;

export const noHeadings = (): Headings => ({ byValue: emptyTable('pivot'), byName: new Map() });

/** The column of a value, which is a new one if it has none yet. */
export function headingFor(headings: Headings, value: unknown): Heading {
  const { byValue, byName } = headings;
  return obtain(byValue, nullIfMissing(value), () => {
    if (byName.size === MAX_COLUMNS) {
      throw RangeError(
        `pivot: expected at most ${MAX_COLUMNS} values in the column, got more; check which column it is, or list the values`,
      );
    }
    const name = freeNameFor(headings, value);
    return { name, position: byName.set(name, value).size - 1 };
  });
}

/** The position of a value's column, or -1. A value that could be taken for one that has a column is an error. */
export function positionAmong(headings: Headings, value: unknown): number {
  const heading = lookUp(headings.byValue, nullIfMissing(value));
  if (heading === undefined) freeNameFor(headings, value);
  return heading?.position ?? -1;
}

function freeNameFor({ byName }: Headings, value: unknown): string {
  const name = textFor(value) ?? fail('pivot', 'a value with a text, to name its column', value);
  if (!byName.has(name)) return name;
  throw TypeError(
    `pivot: the unequal values ${show(byName.get(name))} and ${show(value)} would both name the column ${show(name)}; convert them with a function`,
  );
}

function textFor(value: unknown): string | undefined {
  if (isMissing(value)) return 'null';
  if (!isObject(value)) return typeof value === 'function' ? undefined : String(value);
  if (isDate(value)) return value.toJSON() ?? undefined;
  return isRecord(value) || isContainer(value) ? undefined : textOf(value);
}
