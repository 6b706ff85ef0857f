import { calleesOf } from '../kernel/callees.js';
import type { Fold } from '../kernel/fold.js';
import { irOf, type Callback, type IrNode, type IrNodeOf } from '../kernel/ir.js';
import { textOf, type Call, type Statements } from './code.js';
import { FOLD_EMITTERS } from './folds.js';
import { FUNCTION_EMITTERS } from './functions.js';

/** V8 would not optimize a much longer loop. The IR beyond this is called as a closure. */
const MAX_NODES = 300;

/** How much of a callback's text, or of a property's name, a key holds. */
const MAX_KEY_LENGTH = 500;

/**
 * For each kind of IR node, the function that enters its parts in a plan, and gives what writes its
 * code. The first half runs for every run, and the second only when there is no template yet. That may
 * depend on nothing of the IR but what the plan has given it.
 */
export type Emitters<W extends IrNode, Writer> = {
  readonly [K in W['kind']]: (ir: IrNodeOf<K>, plan: Plan) => Writer;
};

/**
 * The shape of a pipeline, apart from its callbacks and constants. Those become parameters, which code
 * knows only by their positions, so nothing of the user's can enter it.
 */
export class Plan {
  readonly parameters: unknown[] = [];
  /**
   * Equal lists of keys mean equal code. They also tell callbacks and properties apart, so that each
   * place in a program gets a loop, and type feedback, of its own. That part decides only how fast a
   * loop is, and never what it computes.
   */
  readonly keys: unknown[] = [];
  private readonly names = new Map<PropertyKey, number>();
  private room = MAX_NODES;
  readonly root: Statements;

  constructor(fold: Fold) {
    this.root = this.fold(fold);
  }

  /** Tells this plan from others that would give the same code. */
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

  /** A call of a function, written out as far as its IR tells. */
  call(f: Callback): Call {
    const ir = irOf(f);
    if (!ir || !this.enter(ir)) return this.closure(f);
    return (FUNCTION_EMITTERS[ir.kind] as (ir: IrNode, plan: Plan) => Call)(ir, this);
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

  fold({ add, ir }: Fold): Statements {
    if (ir.kind !== 'opaque' && this.enter(ir)) {
      return (FOLD_EMITTERS[ir.kind] as (ir: IrNode, plan: Plan) => Statements)(ir, this);
    }
    this.keys.push('opaque');
    const call = this.closure(add);
    return (code, { state, value, original = value, stop }) =>
      `if (${call(code, state, value, original)}) { ${stop} }`;
  }

  /** Makes room for an IR node, if there is any left. */
  private enter(ir: IrNode): boolean {
    const size = 1 + calleesOf(ir).length;
    if (size > this.room) return false;
    this.room -= size;
    this.keys.push(ir.kind);
    return true;
  }
}
