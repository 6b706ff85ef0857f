import { calleesOf } from '../kernel/callees.js';
import type { Fold } from '../kernel/fold.js';
import { irOf, type Callback, type IrNode } from '../kernel/ir.js';
import { arityOf, type Reading } from '../kernel/logic.js';
import { textOf, type Call, type Statements } from './code.js';
import type { Choice, Planner } from './emitter.js';
import { FOLD_EMITTERS } from './folds.js';
import { FUNCTION_EMITTERS } from './functions.js';

/** V8 would not optimize a much longer loop. The IR beyond this is called as a closure. */
const MAX_NODES = 300;

/** How much of a callback's text, or of a property's name, a key holds. */
const MAX_KEY_LENGTH = 500;

/**
 * The shape of a pipeline, apart from its callbacks and constants. Those become parameters, which code
 * knows only by their positions, so nothing of the user's can enter it.
 */
export class Plan implements Planner {
  readonly parameters: unknown[] = [];
  /**
   * Equal lists of keys mean equal code. They also tell callbacks and properties apart, so that each
   * place in a program gets a loop, and type feedback, of its own. That decides only how fast a
   * loop is, and never what it computes.
   */
  readonly keys: unknown[] = [];
  private readonly names = new Map<PropertyKey, number>();
  private room = MAX_NODES;
  readonly root: Statements;

  constructor(fold: Fold) {
    this.root = this.fold(fold);
  }

  key(text: string): void {
    this.keys.push(text.length > MAX_KEY_LENGTH ? text.slice(0, MAX_KEY_LENGTH) : text);
  }

  parameter(value: unknown, key: string = ''): number {
    this.key(key);
    return this.parameters.push(value) - 1;
  }

  name(key: PropertyKey): string {
    const name = typeof key === 'number' ? String(key) : key;
    if (!this.names.has(name)) this.names.set(name, this.parameter(key, String(key)));
    return `p${this.choice(this.names.get(name)!)}`;
  }

  choice<T extends Choice>(value: T): T {
    this.keys.push(value);
    return value;
  }

  closure(f: Callback, key: string = textOf(f)): Call {
    const position = this.parameter(f, key);
    return (_, ...args) => `p${position}(${args.join(', ')})`;
  }

  call(f: Callback): Call {
    const ir = irOf(f);
    if (!ir || !this.enter(ir)) return this.closure(f);
    return (FUNCTION_EMITTERS[ir.kind] as (ir: IrNode, plan: Plan) => Call)(ir, this);
  }

  optional(f: Callback | undefined): Call | undefined {
    return this.choice(f !== undefined) ? this.call(f!) : undefined;
  }

  logic(f: Callback | undefined, of: Reading): Call | undefined {
    const call = this.optional(f);
    const count = this.choice(arityOf(of));
    return call && ((code, ...args) => call(code, ...args.slice(0, count)));
  }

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
