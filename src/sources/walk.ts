import { innerView } from '../builders/stages/flatten.js';
import { Cursor, open } from '../kernel/cursor.js';
import { END, type End } from '../kernel/end.js';
import { isIndexed, viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';
import { fail, requireFunction, requireOptions } from '../support/checks.js';
import { closeAll } from '../support/closing.js';
import type { Step } from '../types/steps.js';

/**
 * The nodes of a tree. By default it goes depth first, with each node before its children; `order` can
 * also be `'postOrder'`, with each after them, or `'breadthFirst'`.
 *
 * @remarks
 * It asks for a node's children only when it needs the first of them, and uses no recursion. It does
 * not look for cycles. A depth-first walk holds one path in memory, and a breadth-first walk holds two
 * levels.
 *
 * @param root - The node to start from.
 * @param children - Gives the children of a node.
 * @param options - The `order`: `'preOrder'`, which is the default, `'postOrder'` or `'breadthFirst'`.
 *
 * @example
 * ```ts
 * const children = (n: number) => (n < 4 ? [2 * n, 2 * n + 1] : []);
 * [...walk(1, children)]; // => [1, 2, 4, 5, 3, 6, 7]
 * [...walk(1, children, { order: 'postOrder' })]; // => [4, 5, 2, 6, 7, 3, 1]
 * [...walk(1, children, { order: 'breadthFirst' })]; // => [1, 2, 3, 4, 5, 6, 7]
 * ```
 *
 * @public
 */
export function walk<A>(
  root: A,
  children: (node: A) => Iterable<A>,
  options: { readonly order?: 'preOrder' | 'postOrder' | 'breadthFirst' | undefined } = {},
): Iterable<A> {
  requireFunction('walk', children);
  requireOptions('walk', options, ['order']);
  const { order = 'preOrder' } = options;
  const orders = { preOrder, postOrder, breadthFirst };
  if (!Object.keys(orders).includes(order)) {
    fail('walk', `one of the orders ${Object.keys(orders).join(', ')}`, order);
  }
  // Most nodes are leaves, which can share a cursor.
  const noChildren = new Cursor<A>(() => END);
  const openChildren = (node: A): Cursor<A> => {
    const inner = children(node);
    return isIndexed(inner) && inner.length === 0 ? noChildren : open(innerView('walk', inner));
  };
  return new Lazy(newView('walk', () => orders[order](open(viewOf('walk', [root])), openChildren)));
}

function preOrder<A>(roots: Cursor<A>, openChildren: Step<A, Cursor<A>>): Cursor<A> {
  const path = [roots];
  let node: A | End = END;
  return new Cursor(
    () => {
      if (node !== END) path.push(openChildren(node));
      while (path.length && (node = path[path.length - 1].read()) === END) path.pop();
      return node;
    },
    () => closeAll(path.reverse()),
  );
}

function postOrder<A>(roots: Cursor<A>, openChildren: Step<A, Cursor<A>>): Cursor<A> {
  const path = [roots];
  const parents: A[] = [];
  return new Cursor(
    () => {
      for (let node; (node = path[path.length - 1].read()) !== END;) {
        parents.push(node);
        path.push(openChildren(node));
      }
      path.pop();
      return parents.length ? (parents.pop() as A) : END;
    },
    () => closeAll(path.reverse()),
  );
}

function breadthFirst<A>(roots: Cursor<A>, openChildren: Step<A, Cursor<A>>): Cursor<A> {
  let siblings = roots;
  /** The nodes of the level above whose children are still to come, the next one last. */
  let parents: A[] = [];
  const level: A[] = [];
  return new Cursor(
    () => {
      let node;
      while ((node = siblings.read()) === END) {
        if (!parents.length) parents = level.splice(0).reverse();
        if (!parents.length) return END;
        siblings = openChildren(parents.pop() as A);
      }
      level.push(node);
      return node;
    },
    () => siblings.close(),
  );
}
