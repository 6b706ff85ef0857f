/** Statements that run before and after a loop, for a state that is the same for all of its elements. */
export interface Around {
  readonly before: string[];
  readonly after: string[];
}

/** Where in the code a fold is written. */
export interface Place {
  /** The names of its state, and of the element. */
  readonly state: string;
  readonly value: string;
  /** The name of what the element was made from, straight after a map. */
  readonly original?: string | undefined;
  /** The statement to run if it stops. */
  readonly stop: string;
  readonly around?: Around | undefined;
}

/** Writes an expression that calls a function with some arguments, all of them names. */
export type Call = (code: Code, ...args: string[]) => string;

/** Writes the statements of a fold's `add`. */
export type Statements = (code: Code, place: Place) => string;

/** A field of an `S`, whose name the compiler checks. */
export const field = <S>(object: string, name: keyof S & string): string => `${object}.${name}`;

/** A declaration, which is put before the loop if it can be. */
export const hoisted = ({ around }: Place, declaration: string): string =>
  around?.before.push(declaration) ? '' : declaration;

/** The names and the functions of one piece of generated code. */
export class Code {
  readonly functions: string[] = [];
  private readonly written = new Map<Statements, string>();
  private temporaries: string[] = [];
  private count = 0;

  /** Names that nothing else has. */
  names(...stems: string[]): string[] {
    return stems.map(stem => `${stem}${this.count++}`);
  }

  /** A call whose arguments are expressions, and so must be worked out once. */
  callOn(call: Call, ...expressions: string[]): string {
    const names = this.names(...expressions.map(() => 't'));
    this.temporaries.push(...names);
    const assignments = names.map((name, i) => `${name} = ${expressions[i]}`);
    return `(${assignments.join(', ')}, ${call(this, ...names)})`;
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

  /** The name of a function that is the `add` of a fold. */
  adder(fold: Statements): string {
    let name = this.written.get(fold);
    if (!name) {
      [name] = this.names('generatedAdd');
      this.written.set(fold, name);
      const body = this.block(fold, { state: 'state', value: 'value', stop: 'return true;' });
      this.functions.push(`function ${name}(state, value) { ${body} return false; }`);
    }
    return name;
  }
}

const { toString } = Function.prototype;

/** The source text of a function. It tells places in a program apart, and never enters code. */
export const textOf = (f: unknown): string => toString.call(f);
