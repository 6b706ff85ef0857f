import type { Routed } from '../builders/folds/routed.js';
import { isReady, takeOldest, type Backlog, type Holder } from '../builders/stages/backlog.js';
import type { Frame } from '../builders/stages/stateful.js';
import { END } from '../kernel/end.js';
import type { Fold } from '../kernel/fold.js';
import type { FoldIr, IrNodeOf } from '../kernel/ir.js';
import type { Leaf, Stateful } from '../kernel/logic.js';
import { field, hoisted, type Code, type Place, type Statements } from './code.js';
import type { Emitters, Planner } from './emitter.js';
import { emitFlatten } from './flatten.js';

/**
 * Writes each kind of fold as statements. Its twin as a closure is in src/builders/, or in `fuse`. One
 * that is opaque is called as it is.
 */
export const FOLD_EMITTERS: Emitters<Exclude<FoldIr, IrNodeOf<'opaque'>>, Statements> = {
  leaf({ logic }, plan) {
    const add = plan.logic(logic.add, logic)!;
    const skips = plan.optional(logic.loop?.skips);
    const declare = localState(logic, plan);
    return (code, place) => {
      const { state, value, original = value, stop } = place;
      const [own] = code.names('state');
      return `${declare(code, place, own, state)}
        if (!${skips?.(code, own, value) ?? 'false'} && ${add(code, own, value, original)}) { ${stop} }`;
    };
  },

  push:
    () =>
    (_, { state, value }) =>
      `${state}.push(${value});`,

  run(ir, plan) {
    const action = plan.call(ir.action);
    return (code, { state, value }) => `${action(code, state, value)};`;
  },

  filterMap(ir, plan) {
    const test = plan.optional(ir.test);
    const convert = plan.optional(ir.convert);
    const next = plan.fold(ir.next);
    return (code, place) => {
      const { value } = place;
      const [definition, converted] = code.define(convert?.(code, value) ?? value);
      return `if (${test?.(code, value) ?? 'true'}) {
        ${definition}
        ${next(code, { ...place, value: converted, original: value })}
      }`;
    };
  },

  stateful(ir, plan) {
    const { logic } = ir;
    const selects = plan.choice(logic.select !== undefined);
    const skips = plan.optional(logic.loop?.skips);
    const admit = plan.logic(logic.admit, logic);
    const output = plan.logic(logic.output, logic);
    const isDone = plan.optional(logic.isDone);
    const declare = localState(logic, plan);
    const next = plan.fold(ir.next);
    return (code, place) => {
      const { state, value, original = value, stop, around } = place;
      const [own, rest] = code.names('own', 'state');
      const element = selects ? original : value;
      const [definition, result] = code.define(output?.(code, own, value, element) ?? element);
      return `${declare(code, place, own, field<Frame<unknown>>(state, 'own'))}
        ${hoisted(place, `const ${rest} = ${field<Frame<unknown>>(state, 'next')};`)}
        if (!${skips?.(code, own, value) ?? 'false'} && ${admit?.(code, own, value, element) ?? 'true'}) {
          ${definition}
          ${next(code, { state: rest, value: result, stop, around })}
        }
        if (${isDone?.(code, own) ?? 'false'}) { ${stop} }`;
    };
  },

  flatten: emitFlatten,

  join({ logic, next: after }, plan) {
    const [find, combine] = plan.calls([logic.find, logic.combine]);
    const next = plan.fold(after);
    return (code, place) => {
      const { state, value: key, original, stop, around } = place;
      const [own, rest, found, count, i, match] = code.names(
        'own',
        'state',
        'found',
        'count',
        'i',
        'match',
      );
      const [definition, result] = code.define(combine(code, original!, match));
      return `${hoisted(place, `const ${own} = ${field<Frame<unknown>>(state, 'own')};`)}
        ${hoisted(place, `const ${rest} = ${field<Frame<unknown>>(state, 'next')};`)}
        const ${found} = ${find(code, own, key)};
        const ${count} = Array.isArray(${found}) ? ${found}.length : -1;
        if (${found} !== undefined) for (let ${i} = 0; ${i} === 0 || ${i} < ${count}; ${i}++) {
          const ${match} = ${count} < 0 ? ${found} : ${found}[${i}];
          ${definition}
          ${next(code, { state: rest, value: result, stop, around })}
        }`;
    };
  },

  drain(ir, plan) {
    const [ready, take] = [isReady, takeOldest].map(f => plan.closure(f, ''));
    const end = plan.parameter(END);
    const combine = plan.call(ir.combine);
    const isDone = plan.optional(ir.next.isDone);
    const next = plan.fold(ir.next);
    return (code, { state, value, stop }) => {
      const [backlog, holder, held, own, rest, loop] = code.names(
        'backlog',
        'holder',
        'value',
        'own',
        'state',
        'draining',
      );
      const [definition, result] = code.define(combine(code, held, own));
      return `const ${backlog} = ${field<Holder>(value, 'backlog')};
        ${loop}: while (${ready(code, backlog)}) {
          const ${holder} = ${field<Backlog>(backlog, 'holders')}.oldest;
          const ${held} = ${take(code, backlog)};
          if (${held} === p${end}) continue;
          const ${own} = ${field<Holder>(holder, 'own')}, ${rest} = ${field<Holder>(holder, 'next')};
          ${definition}
          ${next(code, { state: rest, value: result, stop: `continue ${loop};` })}
        }
        if (${isDone?.(code, state) ?? 'false'}) { ${stop} }`;
    };
  },

  perKey(ir, plan) {
    const [keyOf, stateOf] = plan.calls([ir.keyOf, ir.stateOf]);
    const isNextDone = plan.optional(ir.next.isDone);
    const inner = unlessDone(ir.inner, plan);
    return (code, { state, value, stop }) => {
      const [key, own] = code.names('key', 'state');
      const next = field<Frame<unknown>>(state, 'next');
      const onStop = isNextDone ? `if (${isNextDone(code, next)}) { ${stop} }` : '';
      return `const ${key} = ${keyOf(code, value)};
        const ${own} = ${stateOf(code, field<Frame<unknown>>(state, 'own'), key)};
        ${inner(code, { state: own, value, stop: onStop })}`;
    };
  },

  byKey(ir, plan) {
    const keyOf = plan.call(ir.keyOf);
    const find = plan.closure(ir.stateOf);
    const create = plan.parameter(ir.downstream.create);
    const downstream = unlessDone(ir.downstream, plan);
    return (code, { state, value }) => {
      const [key, own] = code.names('key', 'state');
      return `const ${key} = ${keyOf(code, value)};
        const ${own} = ${find(code, state, key, `p${create}`)};
        ${downstream(code, { state: own, value, stop: '' })}`;
    };
  },

  routed({ route, downstreams }, plan) {
    const [select, positionOf] = plan.calls([route.select, route.positionOf]);
    // Positions that all have one fold share its code.
    const isUniform = plan.choice(downstreams.every(fold => fold === downstreams[0]));
    const distinct = isUniform ? downstreams.slice(0, 1) : downstreams;
    plan.choice(distinct.length);
    const cases = distinct.map(fold => unlessDone(fold, plan));
    return (code, { state, value, stop }) => {
      const [position, own] = code.names('position', 'state');
      const onStop = `if (--${field<Routed>(state, 'open')} === 0) { ${stop} }`;
      const branches = cases.map(
        (fold, at) =>
          `if (${position} ${isUniform ? '>=' : '==='} ${at}) {
            const ${own} = ${field<Routed>(state, 'states')}[${position}];
            ${fold(code, { state: own, value, stop: onStop })}
          }`,
      );
      return `const ${position} = ${code.callOn(positionOf, select(code, value))};
        ${branches.join(' else ')}`;
    };
  },

  sideBySide(ir, plan) {
    plan.choice(ir.branches.length);
    const branches = ir.branches.map(fold => ({
      isDone: plan.optional(fold.isDone),
      add: plan.fold(fold),
    }));
    return (code, place) => {
      const named = branches.map(branch => {
        const [own, isOpen, label] = code.names('state', 'isOpen', 'done');
        return { ...branch, own, isOpen, label };
      });
      const declarations = named.map(({ own, isOpen, isDone }, at) =>
        hoisted(
          place,
          `const ${own} = ${place.state}[${at}]; let ${isOpen} = !${isDone?.(code, own) ?? 'false'};`,
        ),
      );
      const areAllDone = named.map(({ isOpen }) => `!${isOpen}`).join(' && ');
      const statements = named.map(({ add, own, isOpen, label }) => {
        const stop = `${isOpen} = false; if (${areAllDone}) { ${place.stop} } break ${label};`;
        return `${label}: if (${isOpen} === true) { ${add(code, { ...place, state: own, stop })} }`;
      });
      return [...declarations, ...statements].join('\n');
    };
  },
};

/** Declares a name for a state, or for a copy of it for the time of the loop, where its logic allows that. */
function localState(
  logic: Leaf | Stateful,
  plan: Planner,
): (code: Code, place: Place, name: string, shared: string) => string {
  const copy = plan.optional(logic.loop?.copy);
  const create = copy && plan.closure(logic.create);
  return (code, place, name, shared) => {
    if (!place.around || !copy) return hoisted(place, `const ${name} = ${shared};`);
    place.around.after.push(`${copy(code, shared, name)};`);
    return hoisted(place, `const ${name} = ${copy(code, create!(code), shared)};`);
  };
}

/** A downstream that is given nothing once it is done. The code goes on after its `stop`. */
function unlessDone(fold: Fold, plan: Planner): Statements {
  const isDone = plan.optional(fold.isDone);
  const add = plan.fold(fold);
  return (code, place) => {
    const [label] = code.names('done');
    return `${label}: if (!${isDone?.(code, place.state) ?? 'false'}) {
      ${add(code, { ...place, stop: `${place.stop} break ${label};` })}
    }`;
  };
}
