import type { Reduced } from '../builders/folds/reduction.js';
import type { Seeking } from '../builders/functions/seeking.js';
import type { Holder } from '../builders/stages/backlog.js';
import type { FunctionIr } from '../kernel/ir.js';
import type { Whole } from '../rows/overAll.js';
import { requireRow } from '../rows/row.js';
import { truthOf } from '../support/promises.js';
import { field, textOf, type Call, type Code, type Statements, type Value } from './code.js';
import type { Emitters } from './emitter.js';
import { emitAttached, emitComputed, emitJoined, isPlainObject, propertyOf } from './rows.js';

/** Writes each kind of function as an expression. Its twin as a closure is in src/builders/. */
export const FUNCTION_EMITTERS: Emitters<FunctionIr, Call> = {
  chain(ir, plan) {
    const steps = plan.calls(ir.steps);
    return (code, value) => steps.reduce((result, step) => code.callOn(step, result), value);
  },

  both(ir, plan) {
    const [join, first, second] = plan.calls([ir.join, ir.first, ir.second]);
    return (code, value) => code.callOn(join, first(code, value), second(code, value));
  },

  all: ({ tests }, plan) => junction(plan.calls(tests), '&&', 'true'),

  any: ({ tests }, plan) => junction(plan.calls(tests), '||', 'false'),

  not(ir, plan) {
    const test = plan.call(ir.test);
    return (code, value) => `(!${test(code, value)})`;
  },

  verdict(ir, plan) {
    const truth = plan.closure(truthOf, '');
    const step = plan.parameter(ir.step);
    const test = plan.call(ir.test);
    return (code, value) => truth(code, `p${step}`, test(code, value));
  },

  property(ir, plan) {
    const read = propertyOf(ir.key, plan);
    const refuse = plan.closure(ir.refuse, '');
    const test = plan.optional(ir.test);
    return (code, value) => {
      const check = unlessUnbuilt(code, value, () => `${value} ?? ${refuse(code, value)}`);
      const property = `(${check}, ${unlessMethod(code, value, read, refuse)})`;
      return test ? code.callOn(test, property) : property;
    };
  },

  defined(ir, plan) {
    const read = plan.call(ir.read);
    const check = plan.closure(ir.check, '');
    return (code, value) => {
      const result = code.temporary();
      return `((${result} = ${read(code, value)}) === undefined && ${check(code, value)}, ${result})`;
    };
  },

  tuple(ir, plan) {
    plan.choice(ir.keys.length);
    const reads = ir.keys.map(key => propertyOf(key, plan));
    const refusals = ir.refusals.map(refuse => plan.closure(refuse, ''));
    return (code, value) => {
      const check = unlessUnbuilt(code, value, () => `${value} ?? ${refusals[0](code, value)}`);
      return `(${check}, [${reads.map((read, i) => unlessMethod(code, value, read, refusals[i]))}])`;
    };
  },

  columns({ components, rowsOf }, plan) {
    const check = plan.choice(rowsOf !== undefined) && plan.closure(requireRow, '');
    const step = plan.parameter(rowsOf);
    const calls = plan.calls(components);
    return (code, row) => {
      const values = calls.map(component => component(code, row));
      const key = values.length === 1 ? values[0] : `[${values.join(', ')}]`;
      return check
        ? `(${unlessUnbuilt(code, row, () => check(code, `p${step}`, row))}, ${key})`
        : key;
    };
  },

  instance(ir, plan) {
    const type = plan.parameter(ir.type, textOf(ir.type));
    return (_, value) => `(${value} instanceof p${type})`;
  },

  is({ expected }, plan) {
    // V8 compares with a boolean in place only if that is spelt out. See the benchmark's "and, or, not".
    if (plan.choice(typeof expected === 'boolean')) {
      const literal = plan.choice(expected === true);
      return (_, value) => `(${value} === ${literal})`;
    }
    const position = plan.parameter(expected, typeof expected);
    return (_, value) => `(${value} === p${position})`;
  },

  member({ whole, values }, plan) {
    // To compare with a few strings is quicker than to look one up.
    const areFew = values.length > 0 && values.length <= 4;
    if (!plan.choice(areFew && values.every(value => typeof value === 'string'))) {
      return plan.closure(whole);
    }
    plan.choice(values.length);
    const positions = values.map(string => plan.parameter(string));
    return (_, value) => `(${positions.map(at => `${value} === p${at}`).join(' || ')})`;
  },

  comparison(ir, plan) {
    const whole = plan.closure(ir.whole, '');
    // Only a comparison with numbers or with strings gains by being written out.
    const type = (['number', 'string'] as const).find(type =>
      plan.choice(ir.bounds.every(({ bound }) => typeof bound === type)),
    );
    if (!type) return whole;
    plan.choice(ir.bounds.length);
    const bounds = ir.bounds.map(
      ({ operator, bound }) => [plan.choice(operator), plan.parameter(bound)] as const,
    );
    return (code, value) => {
      const tests = bounds.map(([operator, bound]) => `${value} ${operator} p${bound}`);
      return `(typeof ${value} === '${type}' ? ${tests.join(' && ')} : ${whole(code, value)})`;
    };
  },

  reduce(ir, plan) {
    const reducer = plan.call(ir.reducer);
    return (code, state, value) => {
      const result = field<Reduced<unknown>>(state, 'result');
      return `(${result} = ${code.callOn(reducer, result, value)})`;
    };
  },

  zip(ir, plan) {
    const [combine, otherOf] = plan.calls([ir.combine, ir.otherOf]);
    return (code, own, value) => code.callOn(combine, value, otherOf(code, own));
  },

  lookUp(ir, plan) {
    const [combine, find] = plan.calls([ir.combine, ir.find]);
    return (code, own, key, value) => code.callOn(combine, value, find(code, own, key));
  },

  computed: emitComputed,

  joined: emitJoined,

  attached: emitAttached,

  look(ir, plan) {
    const check = plan.closure(ir.check, '');
    plan.choice(ir.lookers.length);
    const lookers = ir.lookers.map(each => [plan.optional(each?.select), plan.optional(each?.see)]);
    return (code, states, value) => {
      const calls = lookers.flatMap(([select, see], at) =>
        see ? code.callOn(see, `${states}[${at}]`, select?.(code, value) ?? value) : [],
      );
      return `(${isPlainObject(value)} || ${check(code, value)}, ${calls.join(', ')})`;
    };
  },

  hold(ir, plan) {
    const [see, hold] = plan.calls([ir.see, ir.hold]);
    return (code, holder, value) =>
      `(${code.callOn(see, field<Holder>(holder, 'own'), value)}, ${hold(code, holder, value)})`;
  },

  feed(ir, plan) {
    const isDone = plan.optional(ir.fold.isDone);
    const fold = plan.fold(ir.fold);
    return (code, whole, value) => {
      const state = field<Whole>(whole, 'state');
      return `(${isDone?.(code, state) ?? 'false'} || ${code.adder(fold)}(parameters, ${state}, ${value}))`;
    };
  },

  seek(ir, plan) {
    const fold = plan.fold(ir.fold);
    const [array, at] = [field<Seeking>('state', 'array'), field<Seeking>('state', 'at')];
    const seeking: Statements = (code, place) => {
      const [value] = code.names('value');
      return `while (++${at} < ${array}.length) {
        const ${value} = ${array}[${at}];
        ${fold(code, { ...place, value })}
      }`;
    };
    return (code, own) => `${code.adder(seeking)}(parameters, ${own})`;
  },
};

const junction =
  (tests: readonly Call[], operator: string, neutral: string): Call =>
  (code, value) =>
    `(${[...tests.map(test => `!!${test(code, value)}`), neutral].join(` ${operator} `)})`;

/** A check that a value is an object, which an unbuilt row is known to be. */
const unlessUnbuilt = (code: Code, value: Value, check: () => string): string =>
  code.unbuilt.has(value) ? 'undefined' : check();

function unlessMethod(code: Code, value: Value, read: Call, refuse: Call): string {
  const field = code.temporary();
  return `(typeof (${field} = ${read(code, value)}) === 'function' && ${refuse(code, value)}, ${field})`;
}
