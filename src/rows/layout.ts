import type { Layout } from '../kernel/ir.js';
import { show } from '../support/checks.js';
import { blankRow, copyOfRow, requireRow, setColumn, type AnyRow } from './row.js';

// A step that gives a new row for an old one checks that row, works out the new columns, and only then
// copies. A callback may have changed the row meanwhile. Generated code keeps the same order.

/** The layout of a step that copies its rows. */
export const copying = (step: string, names: Layout['names'], mode: 'add' | 'replace'): Layout => ({
  step,
  names,
  mode,
  check: copyCheckFor(step),
});

/** Gives the function that refuses an element if a copy of its own properties would not be true to it. */
export function copyCheckFor(step: string): (row: unknown) => void {
  let approved: WeakSet<object> | undefined;
  return row => {
    requireRow(step, row);
    const prototype: object | null = Object.getPrototypeOf(row);
    if (prototype === Object.prototype || prototype === null || approved?.has(prototype)) return;
    const reason = computedMemberOf(prototype);
    if (reason) {
      throw TypeError(
        `${step}: cannot copy an instance of ${prototype.constructor?.name || 'this class'}, which has ${reason}; put select first, to take the columns that you need`,
      );
    }
    (approved ??= new WeakSet()).add(prototype);
  };
}

/** A copy would lose the column of a getter, and show the fields that a `toJSON` hides. */
function computedMemberOf(prototype: object): string | undefined {
  // The end of the chain is `Object.prototype`, of this realm or another.
  for (let above; (above = Object.getPrototypeOf(prototype)); prototype = above) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) return `the getter ${show(name)}`;
      if (name === 'toJSON') return 'a toJSON';
    }
  }
  return undefined;
}

export function requireNoColumn(step: string, row: object, name: PropertyKey): void {
  if (Object.hasOwn(row, name)) refuseClash(step, name);
}

export function refuseClash(step: string, name: PropertyKey): never {
  throw TypeError(
    `${step}: the row already has a column named ${show(String(name))}; give the new one another name`,
  );
}

/** Gives the function that makes the new row, from the old one and the values of the new columns. */
export function builderFor({
  step,
  names,
  mode,
}: Layout): (row: unknown, values: readonly unknown[]) => AnyRow {
  // V8 turns a wide object into a hash table as it is filled, unless one of that shape exists. So this
  // keeps a blank one, as the benchmark's TPC-H needs.
  let blank: AnyRow | undefined;
  return (row, values) => {
    blank ??= blankRow(mode === 'new' ? names : [...Object.keys(row as object), ...names]);
    const result = mode === 'new' ? { ...blank } : copyOfRow(row as object);
    for (let i = 0; i < names.length; i++) {
      if (mode === 'add') requireNoColumn(step, result, names[i]);
      setColumn(result, names[i], values[i]);
    }
    return result;
  };
}
