import type { Fold } from '../kernel/fold.js';
import type { Leaf, Stateful } from '../kernel/logic.js';
import type { FoldWiring, WiringOf } from '../kernel/wiring.js';
import type { Routed } from '../steps/routed.js';
import type { Frame } from '../steps/stateful.js';
import { obtain } from '../support/table.js';
import { field, hoisted, type Code, type Place, type Statements } from './code.js';
import { emitFlatten } from './flatten.js';
import type { Emitters, Outline } from './outline.js';

/**
 * Writes each kind of fold as statements. Its twin as a closure is in src/steps/, or in `fuse`. One
 * that is opaque is called as it is.
 */
export const FOLD_EMITTERS: Emitters<Exclude<FoldWiring, WiringOf<'opaque'>>, Statements> = {
  leaf({ logic }, outline) {
    const add = outline.logic(logic.add);
    const skips = outline.optional(logic.skips);
    const declare = localState(logic, outline);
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

  run(wiring, outline) {
    const action = outline.call(wiring.action);
    return (code, { state, value }) => `${action(code, state, value)};`;
  },

  filterMap(wiring, outline) {
    const test = outline.optional(wiring.test);
    const convert = outline.optional(wiring.convert);
    const next = outline.fold(wiring.next);
    return (code, place) => {
      const { value } = place;
      const [definition, converted] = code.define(convert?.(code, value) ?? value);
      return `if (${test?.(code, value) ?? 'true'}) {
        ${definition}
        ${next(code, { ...place, value: converted, original: value })}
      }`;
    };
  },

  stateful(wiring, outline) {
    const { logic } = wiring;
    const selects = outline.choice(logic.select !== undefined);
    const skips = outline.optional(logic.skips);
    const admit = outline.optional(logic.admit, 'logic');
    const output = outline.optional(logic.output, 'logic');
    const isDone = outline.optional(logic.isDone);
    const declare = localState(logic, outline);
    const next = outline.fold(wiring.next);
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

  join({ logic, next: after }, outline) {
    const [find, combine] = outline.calls([logic.find, logic.combine]);
    const next = outline.fold(after);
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

  perKey(wiring, outline) {
    const [keyOf, stateOf] = outline.calls([wiring.keyOf, wiring.stateOf]);
    const isNextDone = outline.optional(wiring.next.isDone);
    const inner = unlessDone(wiring.inner, outline);
    return (code, { state, value, stop }) => {
      const [key, own] = code.names('key', 'state');
      const next = field<Frame<unknown>>(state, 'next');
      const onStop = isNextDone ? `if (${isNextDone(code, next)}) { ${stop} }` : '';
      return `const ${key} = ${keyOf(code, value)};
        const ${own} = ${stateOf(code, field<Frame<unknown>>(state, 'own'), key)};
        ${inner(code, { state: own, value, stop: onStop })}`;
    };
  },

  byKey(wiring, outline) {
    const keyOf = outline.call(wiring.keyOf);
    const find = outline.closure(obtain, '');
    const create = outline.parameter(wiring.downstream.create);
    const downstream = unlessDone(wiring.downstream, outline);
    return (code, { state, value }) => {
      const [key, own] = code.names('key', 'state');
      return `const ${key} = ${keyOf(code, value)};
        const ${own} = ${find(code, state, key, `p${create}`)};
        ${downstream(code, { state: own, value, stop: '' })}`;
    };
  },

  routed({ route, downstreams }, outline) {
    const [select, positionOf] = outline.calls([route.select, route.positionOf]);
    // Positions that all have one fold share its code.
    const isUniform = outline.choice(downstreams.every(fold => fold === downstreams[0]));
    const distinct = isUniform ? downstreams.slice(0, 1) : downstreams;
    outline.choice(distinct.length);
    const cases = distinct.map(fold => unlessDone(fold, outline));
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

  sideBySide(wiring, outline) {
    outline.choice(wiring.branches.length);
    const branches = wiring.branches.map(fold => ({
      isDone: outline.optional(fold.isDone),
      add: outline.fold(fold),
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
  outline: Outline,
): (code: Code, place: Place, name: string, shared: string) => string {
  const copy = outline.optional(logic.copy);
  const create = copy && outline.closure(logic.create);
  return (code, place, name, shared) => {
    if (!place.around || !copy) return hoisted(place, `const ${name} = ${shared};`);
    place.around.after.push(`${copy(code, shared, name)};`);
    return hoisted(place, `const ${name} = ${copy(code, create!(code), shared)};`);
  };
}

/** A downstream that is given nothing once it is done. The code goes on after its `stop`. */
function unlessDone(fold: Fold, outline: Outline): Statements {
  const isDone = outline.optional(fold.isDone);
  const add = outline.fold(fold);
  return (code, place) => {
    const [label] = code.names('done');
    return `${label}: if (!${isDone?.(code, place.state) ?? 'false'}) {
      ${add(code, { ...place, stop: `${place.stop} break ${label};` })}
    }`;
  };
}
