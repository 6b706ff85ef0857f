import { composite } from './chain.js';
import { closing, Cursor } from './cursor.js';
import { withAdd, type Fold } from './fold.js';
import { converting, operatorOf } from './operator.js';
import { requireInner } from './source.js';
import type { Operator, Step } from './types.js';

/**
 * Flattens iterables. Every operator that gives many values for one is built on this, so it is the
 * only one that needs a pull form of its own, to stay lazy in an endless inner iterable.
 */
export function spreading<A>(name: string): Operator<Iterable<A>, A> {
  const wrap = (next: Fold<A, unknown>): Fold<Iterable<A>, unknown> => {
    const { add } = next;
    return withAdd(next, (state, inner) => {
      if (Array.isArray(inner)) {
        for (let i = 0; i < inner.length; i++) if (add(state, inner[i])) return true;
      } else {
        requireInner(name, inner);
        for (const value of inner) if (add(state, value)) return true;
      }
      return false;
    });
  };
  return operatorOf(name, { wrap, bursts: true, spreads: name }, function () {
    const cursors = [new Cursor(this.source)];
    return closing(cursors, () => {
      for (;;) {
        const isInner = cursors.length === 2;
        const step = cursors[cursors.length - 1].next();
        if (isInner ? !step.done : step.done) return step;
        if (isInner) {
          cursors.pop();
        } else {
          requireInner(name, step.value);
          cursors.push(new Cursor(step.value as Iterable<A>));
        }
      }
    });
  });
}

/** `flatMap`, under the name of the function that is built on it. */
export function expanding<A, B>(name: string, f: Step<A, Iterable<B>>): Operator<A, B> {
  return composite(name, converting(name, f), spreading(name));
}

/**
 * The elements of an inner iterable, each turned into something that also holds its outer value.
 */
export function mapInner<A, B>(name: string, inner: Iterable<A>, f: Step<A, B>): Iterable<B> {
  requireInner(name, inner);
  return converting(name, f)(inner);
}
