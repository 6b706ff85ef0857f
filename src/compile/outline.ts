import { calleesOf } from '../kernel/callees.js';
import type { Fold } from '../kernel/fold.js';
import { wiringOf, type Callback, type Wiring, type WiringOf } from '../kernel/wiring.js';
import { textOf, type Call, type Statements } from './code.js';
import { FOLD_EMITTERS } from './folds.js';
import { FUNCTION_EMITTERS } from './functions.js';

/** V8 would not optimize a much longer loop. The wiring beyond this is called as a closure. */
const MAX_PARTS = 300;

/** How much of a callback's text, or of a property's name, a key holds. */
const MAX_KEY_LENGTH = 500;

/**
 * For each kind of wiring, the function that enters its parts in an outline, and gives what writes its
 * code. The first half runs for every run, and the second only when there is no template yet. That may
 * depend on nothing of the wiring but what the outline has given it.
 */
export type Emitters<W extends Wiring, Writer> = {
  readonly [K in W['kind']]: (wiring: WiringOf<K>, outline: Outline) => Writer;
};

/**
 * The shape of a pipeline, apart from its callbacks and constants. Those become parameters, which code
 * knows only by their positions, so nothing of the user's can enter it.
 */
export class Outline {
  readonly parameters: unknown[] = [];
  /**
   * Equal lists of keys mean equal code. They also tell callbacks and properties apart, so that each
   * place in a program gets a loop, and type feedback, of its own. That part decides only how fast a
   * loop is, and never what it computes.
   */
  readonly keys: unknown[] = [];
  private readonly names = new Map<PropertyKey, number>();
  private room = MAX_PARTS;
  readonly root: Statements;

  constructor(fold: Fold) {
    this.root = this.fold(fold);
  }

  /** Tells this outline from others that would give the same code. */
  key(text: string): void {
    this.keys.push(text.length > MAX_KEY_LENGTH ? text.slice(0, MAX_KEY_LENGTH) : text);
  }

  /** The position of a new parameter, which the code calls `p` and that number. */
  parameter(value: unknown, key: string = ''): number {
    this.key(key);
    return this.parameters.push(value) - 1;
  }

  /** The parameter for a property's name. One name has one parameter, so code can tell which columns it reads. */
  name(key: PropertyKey): string {
    const name = typeof key === 'number' ? String(key) : key;
    if (!this.names.has(name)) this.names.set(name, this.parameter(key, String(key)));
    return `p${this.choice(this.names.get(name)!)}`;
  }

  /** Notes something that the code depends on. */
  choice<T extends boolean | number | '>' | '>=' | '<' | '<='>(value: T): T {
    this.keys.push(value);
    return value;
  }

  /** A call of a function as it is. One of the generator's own needs no `key`. */
  closure(f: Callback, key: string = textOf(f)): Call {
    const position = this.parameter(f, key);
    return (_, ...args) => `p${position}(${args.join(', ')})`;
  }

  /** A call of a function, written out as far as its wiring tells. */
  call(f: Callback): Call {
    const wiring = wiringOf(f);
    if (!wiring || !this.enter(wiring)) return this.closure(f);
    return (FUNCTION_EMITTERS[wiring.kind] as (wiring: Wiring, outline: Outline) => Call)(
      wiring,
      this,
    );
  }

  /** As `call`, for the library's own logic. That is not given what it does not take, which may be an unbuilt row. */
  logic(f: Callback): Call {
    const call = this.call(f);
    const count = this.choice(f.length);
    return (code, ...args) => call(code, ...args.slice(0, count));
  }

  /** As `call`, for a part that a step may do without. */
  optional(f: Callback | undefined, as: 'call' | 'logic' = 'call'): Call | undefined {
    return this.choice(f !== undefined) ? this[as](f!) : undefined;
  }

  /** Calls of a list of functions. */
  calls(functions: readonly Callback[]): Call[] {
    this.choice(functions.length);
    return functions.map(f => this.call(f));
  }

  fold({ add, wiring }: Fold): Statements {
    if (wiring.kind !== 'opaque' && this.enter(wiring)) {
      return (FOLD_EMITTERS[wiring.kind] as (wiring: Wiring, outline: Outline) => Statements)(
        wiring,
        this,
      );
    }
    this.keys.push('opaque');
    const call = this.closure(add);
    return (code, { state, value, original = value, stop }) =>
      `if (${call(code, state, value, original)}) { ${stop} }`;
  }

  /** Makes room for some wiring, if there is any left. */
  private enter(wiring: Wiring): boolean {
    const size = 1 + calleesOf(wiring).length;
    if (size > this.room) return false;
    this.room -= size;
    this.keys.push(wiring.kind);
    return true;
  }
}
