import type { Add } from '../kernel/fold.js';
import type { Progression } from '../kernel/view.js';
import type { FoldWiring, FunctionWiring } from '../kernel/wiring.js';
import type { Indexed } from '../run/iterable.js';
import type { Node, Outline } from './outline.js';

/** Adds the elements at the positions from `from` up to `to`, and gives whether the run is over. */
export type Span<Source> = (source: Source, from: number, to: number, state: unknown) => boolean;

/** A progression with the number of its terms. */
export interface Terms extends Progression {
  readonly length: number;
}

/** A fold's `add`, and loops around it for each kind of source. */
export interface Loops {
  readonly add: Add;
  readonly indexed: Span<Indexed<unknown>>;
  readonly arithmetic: Span<Terms>;
  readonly iterator: (source: Iterable<unknown>, state: unknown) => void;
}

/**
 * The body of a function that takes a list of `count` `parameters`, and gives `Loops`. In it every
 * callback and piece of logic has a call site of its own, where V8 can inline it.
 */
export function write(outline: Node, count: number): string {
  const writer = new Writer();
  const add = writer.adder(outline);
  const { before, each, after } = writer.loopBody(outline);
  // V8 keeps locals in registers, and would load the outer constants again after each call.
  const constants = Array.from({ length: count }, (_, i) => `p${i} = parameters[${i}]`).join(', ');
  const loop = (head: string, start: string): string => `
    const ${constants};
    let isOver = true;
    ${before}
    loop: {
      for (${head}) { ${start} ${each} }
      isOver = false;
    }
    ${after}
    return isOver;`;
  // The arithmetic shows V8 that the bounds are numbers, which it would check for each element.
  const span = 'let i = from - 0, end = to - 0; i < end; i++';
  return `
    var ${constants};
    ${writer.functions.join('\n')}
    function generatedIndexed(source, from, to, state) {
      ${loop(span, 'if (i >= source.length) break loop; const value = source[i];')}
    }
    function generatedArithmetic({ start, step, length }, from, to, state) {
      ${loop(span, 'if (i >= length) break loop; const value = start + i * step;')}
    }
    function generatedIterator(source, state) {
      ${loop('const value of source', '')}
    }
    return {
      add: ${add},
      indexed: generatedIndexed,
      arithmetic: generatedArithmetic,
      iterator: generatedIterator,
    };`;
}

/** Statements that run before and after a loop, for a state that is the same for all of its elements. */
interface Around {
  readonly before: string[];
  readonly after: string[];
}

/** Where in the code a fold is written. */
interface Place {
  /** The names of its state, and of the element. */
  readonly state: string;
  readonly value: string;
  /** The name of what the element was made from, straight after a map. */
  readonly original?: string | undefined;
  /** The statement to run if it stops. */
  readonly stop: string;
  readonly around?: Around | undefined;
}

/** Writes each kind of wiring as code. Its twin as a closure is in src/steps/, or in `fuse`. */
class Writer {
  readonly functions: string[] = [];
  private readonly adders = new Map<Outline, string>();
  private temporaries: string[] = [];
  private names = 0;

  /** The name of a function that is the `add` of a fold. */
  adder(fold: Outline): string {
    let name = this.adders.get(fold);
    if (!name) {
      this.adders.set(fold, (name = this.name('generatedAdd')));
      const body = this.body(fold, { state: 'state', value: 'value', stop: 'return true;' });
      this.functions.push(`function ${name}(state, value) { ${body} return false; }`);
    }
    return name;
  }

  loopBody(fold: Outline): { before: string; each: string; after: string } {
    const around: Around = { before: [], after: [] };
    const each = this.body(fold, { state: 'state', value: 'value', stop: 'break loop;', around });
    return { before: around.before.join('\n'), each, after: around.after.join('\n') };
  }

  /** The statements of a fold, with the variables that they need. */
  private body(fold: Outline, place: Place): string {
    const outer = this.temporaries;
    this.temporaries = [this.name('t')];
    const statements = this.fold(fold, place);
    const declaration = `let ${this.temporaries.join(', ')};`;
    this.temporaries = outer;
    return `${declaration}\n${statements}`;
  }

  private fold(fold: Outline, place: Place): string {
    const [kind, ...parts] = fold as Node<FoldWiring>;
    const { state, value, original = value, stop, around } = place;
    /** A declaration that is put before the loop, if it can be. */
    const fixed = (declaration: string): string =>
      around?.before.push(declaration) ? '' : declaration;

    /** A state, or a copy of it for the time of the loop, where its logic allows that. */
    const local = (name: string, shared: string, create: Outline, copy: Outline): string => {
      if (!around || copy === undefined) return fixed(`const ${name} = ${shared};`);
      around.after.push(`${this.call(copy, shared, name)};`);
      return fixed(`const ${name} = ${this.call(copy, this.call(create), shared)};`);
    };

    switch (kind) {
      case 'leaf': {
        const [add, skips, create, copy] = parts;
        const own = this.name('state');
        return `${local(own, state, create, copy)}
          if (!${this.callOr('false', skips, own, value)} && ${this.call(add, own, value, original)}) { ${stop} }`;
      }
      case 'push':
        return `${state}.push(${value});`;
      case 'run':
        return `${this.call(parts[0], state, value)};`;
      case 'filterMap': {
        const [test, convert, next] = parts;
        const converted = this.name('value');
        return `if (${this.callOr('true', test, value)}) {
          const ${converted} = ${this.callOr(value, convert, value)};
          ${this.fold(next, { ...place, value: converted, original: value })}
        }`;
      }
      case 'stateful': {
        const [selects, skips, admit, output, isDone, create, copy, next] = parts;
        const [own, rest, result] = this.namesOf('own', 'state', 'value');
        const element = selects ? original : value;
        return `${local(own, `${state}.own`, create, copy)}
          ${fixed(`const ${rest} = ${state}.next;`)}
          if (!${this.callOr('false', skips, own, value)} && ${this.callOr('true', admit, own, value, element)}) {
            const ${result} = ${this.callOr(element, output, own, value, element)};
            ${this.fold(next, { state: rest, value: result, stop, around })}
          }
          if (${this.callOr('false', isDone, own)}) { ${stop} }`;
      }
      case 'flatten': {
        const [addEach, next] = parts;
        const [i, inner] = this.namesOf('i', 'value');
        return `if (Array.isArray(${value})) {
          for (let ${i} = 0; ${i} < ${value}.length; ${i}++) {
            const ${inner} = ${value}[${i}];
            ${this.fold(next, { state, value: inner, stop })}
          }
        } else if (${this.call(addEach, state, value, this.adder(next))}) { ${stop} }`;
      }
      case 'byKey': {
        const [keyOf, find, start, retire, downstream] = parts;
        const [key, group, own, label] = this.namesOf('key', 'group', 'state', 'done');
        const onStop = `if (${this.callOr('false', retire, state, group)}) { ${stop} } break ${label};`;
        const isLive = retire === undefined ? 'true' : `${group}.done === false`;
        return `const ${key} = ${this.call(keyOf, value)};
          const ${group} = ${this.call(find, state, key)} ?? ${this.callOr('undefined', start, state, key)};
          ${label}: if (${group} !== undefined && ${isLive}) {
            const ${own} = ${group}.state;
            ${this.fold(downstream, { state: own, value, stop: onStop })}
          }`;
      }
      case 'sideBySide': {
        const [retire, ...branches] = parts;
        const statements = branches.map((branch, at) => {
          const [own, isLive, label] = this.namesOf('state', 'isLive', 'done');
          const onStop = `${isLive} = false; if (${this.callOr('false', retire, state, `${at}`)}) { ${stop} } break ${label};`;
          const wasLive = retire === undefined ? 'true' : `${state}.live[${at}]`;
          return `${fixed(`const ${own} = ${state}.states[${at}]; let ${isLive} = ${wasLive};`)}
            ${label}: if (${isLive} === true) { ${this.fold(branch, { ...place, state: own, stop: onStop })} }`;
        });
        return statements.join('\n');
      }
    }
  }

  /** An expression that calls a function with some arguments, all named. */
  private call(f: Outline, ...args: string[]): string {
    if (typeof f === 'number') return `p${f}(${args.join(', ')})`;
    const [kind, ...parts] = f as Node<FunctionWiring>;
    const [value, second] = args;
    switch (kind) {
      case 'chain':
        return parts.reduce<string>((result, step) => this.callOn(step, result), value);
      case 'both':
        return this.callOn(parts[0], this.call(parts[1], value), this.call(parts[2], value));
      case 'all':
        return `(${[...parts.map(test => `!!${this.call(test, value)}`), 'true'].join(' && ')})`;
      case 'any':
        return `(${[...parts.map(test => `!!${this.call(test, value)}`), 'false'].join(' || ')})`;
      case 'member':
        return this.call(parts[0], value);
      case 'not':
        return `(!${this.call(parts[0], value)})`;
      case 'property':
        return this.callOn(parts[1], `(${value} ?? ${this.call(parts[2], value)})[p${parts[0]}]`);
      case 'instance':
        return `(${value} instanceof p${parts[0]})`;
      case 'is':
        return `(${value} === ${typeof parts[0] === 'boolean' ? parts[0] : `p${parts[0]}`})`;
      case '>':
      case '>=':
      case '<':
      case '<=':
      case 'between': {
        const [whole, bound, high] = parts;
        const test =
          kind === 'between'
            ? `${value} >= p${bound} && ${value} <= p${high}`
            : `${value} ${kind} p${bound}`;
        return `(typeof ${value} === 'number' ? ${test} : ${this.call(whole, value)})`;
      }
      case 'reduce':
        return `(${value}.result = ${this.callOn(parts[0], `${value}.result`, second)})`;
      case 'zip':
        return this.callOn(parts[0], second, this.call(parts[1], value));
    }
  }

  /** As `call`, for arguments that are expressions, and so must be worked out once. */
  private callOn(f: Outline, ...expressions: string[]): string {
    const names = expressions.map(() => this.name('t'));
    this.temporaries.push(...names);
    const assignments = names.map((name, i) => `${name} = ${expressions[i]}`);
    return `(${assignments.join(', ')}, ${this.call(f, ...names)})`;
  }

  private callOr(otherwise: string, f: Outline, ...args: string[]): string {
    return f === undefined ? otherwise : this.call(f, ...args);
  }

  private name(stem: string): string {
    return `${stem}${this.names++}`;
  }

  private namesOf(...stems: string[]): string[] {
    return stems.map(stem => this.name(stem));
  }
}
