import type { View } from '../kernel/view.js';
import { Cursor, END, open } from '../run/cursor.js';
import { Lazy } from '../run/lazy.js';
import { flattenCursor } from './flatten.js';

interface Concatenation<A> extends View<A> {
  readonly parts: readonly View<A>[];
}

/**
 * Views, one after another. One concatenation within another is opened up in a loop, so any depth of
 * nesting costs neither stack nor time per element.
 */
export function concatenation<A>(
  name: string,
  parts: readonly View<A>[],
  input?: View,
): Iterable<A> {
  const view: Concatenation<A> = {
    name,
    input,
    parts,
    open: () => flattenCursor(leavesOf(view), open),
  };
  return new Lazy(view);
}

function leavesOf<A>(root: View<A>): Cursor<View<A>> {
  const waiting = [root];
  return new Cursor(() => {
    for (let view; (view = waiting.pop());) {
      const { parts } = view as Partial<Concatenation<A>>;
      if (!parts) return view;
      for (let i = parts.length; i-- > 0;) waiting.push(parts[i]);
    }
    return END;
  });
}
