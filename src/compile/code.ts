/** Statements that run before and after a loop, for a state that is the same for all of its elements. */
export interface Around {
  readonly before: string[];
  readonly after: string[];
}

/**
 * A value in the code. It is a name, or stands for a row that has not been built: then it is an expression
 * that builds the row the first time. Either can be used any number of times.
 */
export type Value = string;

/** Where in the code a fold is written. */
export interface Place {
  /** The name of its state. */
  readonly state: string;
  readonly value: Value;
  /** What the element was made from, straight after a map. */
  readonly original?: Value | undefined;
  /** The statement to run if it stops. */
  readonly stop: string;
  readonly around?: Around | undefined;
}

/** Writes an expression that calls a function with some values. */
export type Call = (code: Code, ...args: Value[]) => string;

/** A row whose columns are still in variables. */
export interface UnbuiltRow {
  /** The variable that holds the row once something has needed it. */
  readonly built: string;
  /** The row that it extends. */
  readonly base: Value;
  /** Each new column's name, as a parameter, and its variable. */
  readonly columns: readonly (readonly [name: string, variable: string])[];
}

/** Writes the statements of a fold's `add`. */
export type Statements = (code: Code, place: Place) => string;

/** A field of an `S`, whose name the compiler checks. */
export const field = <S>(object: string, name: keyof S & string): string => `${object}.${name}`;

/** A declaration, which is put before the loop if it can be. */
export const hoisted = ({ around }: Place, declaration: string): string =>
  around?.before.push(declaration) ? '' : declaration;

/** An expression that takes some steps, and then gives an unbuilt row. */
interface RowSequence {
  readonly steps: readonly string[];
  readonly value: Value;
}

/** The names and the functions of one piece of generated code. */
export class Code {
  /** The functions and constants that all runs of the code share. */
  readonly declarations: string[] = [];
  readonly unbuilt = new Map<Value, UnbuiltRow>();
  private readonly sequences = new Map<string, RowSequence>();
  private readonly written = new Map<Statements, string>();
  private temporaries: string[] = [];
  private count = 0;

  /** Each function starts with the `prologue`, which unpacks its first argument, the `parameters`. */
  constructor(readonly prologue: string) {}

  /** Names that nothing else has. */
  names(...stems: string[]): string[] {
    return stems.map(stem => `${stem}${this.count++}`);
  }

  /** A variable that can be assigned within an expression. */
  temporary(): string {
    const [name] = this.names('t');
    this.temporaries.push(name);
    return name;
  }

  /** A call whose arguments are expressions, and so must be worked out once. */
  callOn(call: Call, ...expressions: string[]): string {
    const steps: string[] = [];
    const values = expressions.map(expression => {
      const row = this.rowIn(expression);
      const value = row?.value ?? this.temporary();
      steps.push(...(row?.steps ?? [`${value} = ${expression}`]));
      return value;
    });
    return this.sequence(steps, call(this, ...values));
  }

  /** An expression that runs some others first. If `result` gives an unbuilt row, so does this. */
  sequence(steps: readonly string[], result: string): string {
    const expression = `(${[...steps, result].join(', ')})`;
    const row = this.rowIn(result);
    if (row) this.sequences.set(expression, { steps: [...steps, ...row.steps], value: row.value });
    return expression;
  }

  /** Works an expression out once. It gives the statement for that, and the value. */
  define(expression: string): [statement: string, value: Value] {
    const row = this.rowIn(expression);
    if (row) return [row.steps.map(step => `${step};`).join(' '), row.value];
    const [name] = this.names('value');
    return [`const ${name} = ${expression};`, name];
  }

  private rowIn(expression: string): RowSequence | undefined {
    return this.unbuilt.has(expression)
      ? { steps: [], value: expression }
      : this.sequences.get(expression);
  }

  /** The statements of a fold, with the variables that they need. */
  block(fold: Statements, place: Place): string {
    const outer = this.temporaries;
    this.temporaries = [];
    const statements = fold(this, place);
    const declarations = this.temporaries.map(name => `let ${name};`).join(' ');
    this.temporaries = outer;
    return `${declarations}\n${statements}`;
  }

  /** The name of a function that is the `add` of a fold, once it has been given the `parameters`. */
  adder(fold: Statements): string {
    let name = this.written.get(fold);
    if (!name) {
      [name] = this.names('generatedAdd');
      this.written.set(fold, name);
      const body = this.block(fold, { state: 'state', value: 'value', stop: 'return true;' });
      this.declarations.push(
        `function ${name}(parameters, state, value) { ${this.prologue} ${body} return false; }`,
      );
    }
    return name;
  }
}

const { toString } = Function.prototype;

/** The source text of a function. It tells places in a program apart, and never enters code. */
export const textOf = (f: unknown): string => toString.call(f);
