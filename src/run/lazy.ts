import { VIEW, type Named, type View } from '../kernel/view.js';
import { pull } from './pull.js';

/**
 * The class of what a user gets for a view, with `start` as its method `iterate`. No printing,
 * cloning or spreading of an instance shows what is in the view.
 */
export const lazyClass = <V extends Named, Instance>(
  iterate: symbol,
  start: (view: V) => unknown,
): new (view: V) => Instance =>
  class {
    readonly #view: V;

    constructor(view: V) {
      this.#view = view;
    }

    [VIEW](): V {
      return this.#view;
    }

    [iterate](): unknown {
      return start(this.#view);
    }

    toJSON(): never {
      throw TypeError('toJSON: add toArray() to read this iterable');
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      let names = '';
      for (let view: Named | undefined = this.#view; view; view = view.input) {
        if (view.name) names = ` | ${view.name}${names}`;
      }
      return `[Lazy${names}]`;
    }
  } as new (view: V) => never;

export const Lazy = /* @__PURE__ */ lazyClass<View, Iterable<never>>(Symbol.iterator, pull);
