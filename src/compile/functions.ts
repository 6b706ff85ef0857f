import type { FunctionWiring } from '../kernel/wiring.js';
import { requireRow } from '../rows/row.js';
import type { Reduced } from '../steps/reduction.js';
import type { Seeking } from '../steps/seeking.js';
import { field, textOf, type Call, type Code, type Statements, type Value } from './code.js';
import type { Emitters } from './outline.js';
import { columnOf, emitAttached, emitJoined } from './rows.js';

/** Writes each kind of function as an expression. Its twin as a closure is in src/steps/. */
export const FUNCTION_EMITTERS: Emitters<FunctionWiring, Call> = {
  chain(wiring, outline) {
    const steps = outline.calls(wiring.steps);
    return (code, value) => steps.reduce((result, step) => code.callOn(step, result), value);
  },

  both(wiring, outline) {
    const [join, first, second] = outline.calls([wiring.join, wiring.first, wiring.second]);
    return (code, value) => code.callOn(join, first(code, value), second(code, value));
  },

  all: ({ tests }, outline) => junction(outline.calls(tests), '&&', 'true'),

  any: ({ tests }, outline) => junction(outline.calls(tests), '||', 'false'),

  not(wiring, outline) {
    const test = outline.call(wiring.test);
    return (code, value) => `(!${test(code, value)})`;
  },

  property(wiring, outline) {
    const name = outline.name(wiring.key);
    const refuse = outline.closure(wiring.refuse, '');
    const test = outline.optional(wiring.test);
    return (code, value) => {
      const read = `(${unlessUnbuilt(code, value, () => `${value} ?? ${refuse(code, value)}`)}, ${columnOf(code, value, name)})`;
      return test ? code.callOn(test, read) : read;
    };
  },

  tuple(wiring, outline) {
    outline.choice(wiring.keys.length);
    const names = wiring.keys.map(key => outline.name(key));
    const refuse = outline.closure(wiring.refuse, '');
    return (code, value) => {
      const check = unlessUnbuilt(code, value, () => `${value} ?? ${refuse(code, value)}`);
      return `(${check}, [${names.map(name => columnOf(code, value, name)).join(', ')}])`;
    };
  },

  columns({ parts, rowsOf }, outline) {
    const check = outline.choice(rowsOf !== undefined) && outline.closure(requireRow, '');
    const step = outline.parameter(rowsOf);
    const calls = outline.calls(parts);
    return (code, row) => {
      const values = calls.map(part => part(code, row));
      const key = values.length === 1 ? values[0] : `[${values.join(', ')}]`;
      return check
        ? `(${unlessUnbuilt(code, row, () => check(code, `p${step}`, row))}, ${key})`
        : key;
    };
  },

  instance(wiring, outline) {
    const type = outline.parameter(wiring.type, textOf(wiring.type));
    return (_, value) => `(${value} instanceof p${type})`;
  },

  is({ expected }, outline) {
    // V8 compares with a boolean in place only if that is spelt out.
    if (outline.choice(typeof expected === 'boolean')) {
      const literal = outline.choice(expected === true);
      return (_, value) => `(${value} === ${literal})`;
    }
    const position = outline.parameter(expected, typeof expected);
    return (_, value) => `(${value} === p${position})`;
  },

  member({ lookUp, strings }, outline) {
    if (!outline.choice(strings.length)) return outline.closure(lookUp, '');
    const positions = strings.map(string => outline.parameter(string));
    return (_, value) => `(${positions.map(at => `${value} === p${at}`).join(' || ')})`;
  },

  comparison(wiring, outline) {
    const whole = outline.closure(wiring.whole, '');
    // Only a comparison with numbers or with strings gains by being written out.
    const type = (['number', 'string'] as const).find(type =>
      outline.choice(wiring.bounds.every(({ bound }) => typeof bound === type)),
    );
    if (!type) return whole;
    outline.choice(wiring.bounds.length);
    const bounds = wiring.bounds.map(
      ({ operator, bound }) => [outline.choice(operator), outline.parameter(bound)] as const,
    );
    return (code, value) => {
      const tests = bounds.map(([operator, bound]) => `${value} ${operator} p${bound}`);
      return `(typeof ${value} === '${type}' ? ${tests.join(' && ')} : ${whole(code, value)})`;
    };
  },

  reduce(wiring, outline) {
    const reducer = outline.call(wiring.reducer);
    return (code, state, value) => {
      const result = field<Reduced<unknown>>(state, 'result');
      return `(${result} = ${code.callOn(reducer, result, value)})`;
    };
  },

  zip(wiring, outline) {
    const [combine, otherOf] = outline.calls([wiring.combine, wiring.otherOf]);
    return (code, own, value) => code.callOn(combine, value, otherOf(code, own));
  },

  lookUp(wiring, outline) {
    const [combine, find] = outline.calls([wiring.combine, wiring.find]);
    return (code, own, key, value) => code.callOn(combine, value, find(code, own, key));
  },

  joined: emitJoined,

  attached: emitAttached,

  seek(wiring, outline) {
    const fold = outline.fold(wiring.fold);
    const [array, at] = [field<Seeking>('state', 'array'), field<Seeking>('state', 'at')];
    const seeking: Statements = (code, place) => {
      const [value] = code.names('value');
      return `while (++${at} < ${array}.length) {
        const ${value} = ${array}[${at}];
        ${fold(code, { ...place, value })}
      }`;
    };
    return (code, own) => `${code.adder(seeking)}(${own})`;
  },
};

const junction =
  (tests: readonly Call[], operator: string, neutral: string): Call =>
  (code, value) =>
    `(${[...tests.map(test => `!!${test(code, value)}`), neutral].join(` ${operator} `)})`;

/** A check that a value is an object, which an unbuilt row is known to be. */
const unlessUnbuilt = (code: Code, value: Value, check: () => string): string =>
  code.unbuilt.has(value) ? 'undefined' : check();
