import { closing, Cursor, DONE } from '../kernel/cursor.js';
import { requireInner } from '../kernel/source.js';
import { requireFunction } from '../support/checks.js';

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
  return {
    [Symbol.iterator]: (): Iterator<A> => {
      const path = [new Cursor([root])];
      let step: IteratorResult<A, undefined> = DONE;
      return closing(path, () => {
        if (!step.done) {
          const below = children(step.value);
          requireInner('walk', below);
          path.push(new Cursor(below));
        }
        while (path.length && (step = path[path.length - 1].next()).done) path.pop();
        return step;
      });
    },
  };
}
