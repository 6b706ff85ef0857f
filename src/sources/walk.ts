import { Cursor, END, open, type End } from '../run/cursor.js';
import { viewOf } from '../run/iterable.js';
import { Lazy } from '../run/lazy.js';
import { innerView } from '../steps/flatten.js';
import { requireFunction } from '../support/checks.js';
import { closeAll } from '../support/closing.js';

/**
 * The nodes of a tree, depth first, each before its children.
 *
 * @remarks
 * It asks for a node's children only when it goes on past that node, and uses no recursion. It
 * does not look for cycles.
 *
 * @example
 * ```ts
 * [...walk(1, n => (n < 4 ? [2 * n, 2 * n + 1] : []))]; // => [1, 2, 4, 5, 3, 6, 7]
 * ```
 *
 * @public
 */
export function walk<A>(root: A, children: (node: A) => Iterable<A>): Iterable<A> {
  requireFunction('walk', children);
  const openTree = (): Cursor<A> => {
    const path = [open(viewOf('walk', [root]))];
    let node: A | End = END;
    return new Cursor(
      () => {
        if (node !== END) path.push(open(innerView('walk', children(node))));
        while (path.length && (node = path[path.length - 1].read()) === END) path.pop();
        return node;
      },
      () => closeAll(path.reverse()),
    );
  };
  return new Lazy({ name: 'walk', open: openTree });
}
