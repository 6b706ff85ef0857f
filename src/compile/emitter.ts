import type { Fold } from '../kernel/fold.js';
import type { Callback, IrNode, IrNodeOf } from '../kernel/ir.js';
import type { Reading } from '../kernel/logic.js';
import type { Call, Statements } from './code.js';

/**
 * For each kind of IR node, the function that enters its callees in a plan, and gives what writes its
 * code. The first half runs for every run, and the second only when there is no template yet. That may
 * depend on nothing of the IR but what the plan has given it.
 */
export type Emitters<W extends IrNode, Writer> = {
  readonly [K in W['kind']]: (ir: IrNodeOf<K>, plan: Planner) => Writer;
};

/** Something of a pipeline that the code may depend on. It cannot be text of the user's. */
export type Choice = boolean | number | '>' | '>=' | '<' | '<=';

/** What an emitter can enter in a plan. */
export interface Planner {
  /** Tells this plan from others that would give the same code. */
  key(text: string): void;
  /** The position of a new parameter, which the code calls `p` and that number. */
  parameter(value: unknown, key?: string): number;
  /** The parameter for a property's name. One name has one parameter, so code can tell which columns it reads. */
  name(key: PropertyKey): string;
  /** Notes something that the code depends on. */
  choice<T extends Choice>(value: T): T;
  /** A call of a function as it is. One of the generator's own needs no `key`. */
  closure(f: Callback, key?: string): Call;
  /** A call of a function, written out as far as its IR tells. */
  call(f: Callback): Call;
  /** As `call`, for a part that a step may do without. */
  optional(f: Callback | undefined): Call | undefined;
  /** As `optional`, for a part of some logic. It is given only what that logic `reads`. */
  logic(f: Callback | undefined, of: Reading): Call | undefined;
  /** Calls of a list of functions. */
  calls(functions: readonly Callback[]): Call[];
  /** The `add` of a fold, written out as far as its IR tells. */
  fold(fold: Fold): Statements;
}
