import { closing, Cursor, DONE } from './cursor.js';
import { guarded } from './source.js';

const PARTS: unique symbol = /* @__PURE__ */ Symbol.for('millrace.parts');

interface Concatenation<A> extends Iterable<A> {
  readonly [PARTS]: readonly Iterable<A>[];
}

/**
 * Iterables, one after another. One concatenation within another is opened up in a loop, so any
 * depth of nesting costs neither stack nor time per element.
 */
export function concatenation<A>(name: string, inputs: readonly Iterable<A>[]): Iterable<A> {
  const parts = inputs.map(input => (partsOf(input) ? input : guarded(name, input)));
  const result: Concatenation<A> = {
    [PARTS]: parts,
    [Symbol.iterator]: () => {
      const waiting: Iterable<A>[] = [result];
      const cursors: Cursor<A>[] = [];
      return closing(cursors, () => {
        for (;;) {
          const step = cursors[0]?.next() ?? DONE;
          if (!step.done || !waiting.length) return step;
          const part = waiting.pop()!;
          const nested = partsOf(part);
          if (nested) for (let i = nested.length; i-- > 0;) waiting.push(nested[i]);
          else cursors[0] = new Cursor(part);
        }
      });
    },
  };
  return result;
}

const partsOf = <A>(input: Iterable<A>): readonly Iterable<A>[] | undefined =>
  (input as Partial<Concatenation<A>> | undefined)?.[PARTS];
