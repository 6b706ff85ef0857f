import { constant } from '../support/functions.js';
import { pull } from './pull.js';
import { VIEW, type Named, type View } from './view.js';

/**
 * The class of what a user gets for a view, with `start` as its method `iterate`. No printing,
 * cloning or spreading of an instance shows what is in the view.
 */
export const lazyClass = <V extends Named, Instance>(
  iterate: symbol,
  start: (view: V) => unknown,
  howToRead: string,
): new (view: V) => Instance =>
  class {
    /** A closure hides it as a private field would, and can also be reached through a Proxy. */
    declare readonly [VIEW]: () => V;

    constructor(view: V) {
      // V8 puts a function that is written straight into a property in its old space, which would
      // keep every view alive until a full collection. The benchmark's "a pipeline in flatMap" shows it.
      this[VIEW] = constant(view);
    }

    [iterate](): unknown {
      return start(this[VIEW]());
    }

    toJSON(): never {
      throw TypeError(`toJSON: add ${howToRead}`);
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      let names = '';
      for (let view: Named | undefined = this[VIEW](); view; view = view.input) {
        if (view.name) names = ` | ${view.name}${names}`;
      }
      return `[Lazy${names}]`;
    }
  } as new (view: V) => never;

export const Lazy = /* @__PURE__ */ lazyClass<View, Iterable<never>>(
  Symbol.iterator,
  pull,
  'toArray() to read this iterable',
);
