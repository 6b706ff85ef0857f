import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { stack } from '../build/flow.js';
import type { Routed } from '../build/folds/routed.js';
import type { Frame } from '../build/stages/stateful.js';
import { ARRAY_FOLD } from '../kernel/arrayFold.js';
import { calleesOf } from '../kernel/callees.js';
import { foldIn, type Fold } from '../kernel/fold.js';
import { irOf, type Callback, type IrNode } from '../kernel/ir.js';
import { stagesOf } from '../kernel/stage.js';
import { isComposite } from '../keys/equality.js';
import { IDENTITY_WATCH, type Watched } from '../keys/identityWatch.js';
import { plainKeysOf, valuesOf, type Table } from '../keys/table.js';
import { append } from '../support/arrays.js';
import { show } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import { deserialize, objectsIn, serialize } from './cloning.js';
import { Refusal } from './refusal.js';

// Cloning keeps what an object holds, but not which object it is, or its class. These checks refuse
// the runs whose result would depend on either.

/** Some folds, and the folds and functions that they call, at any depth. */
function* calledBy(folds: readonly Fold[]): Generator<Callback | Fold> {
  const waiting: (Callback | Fold | undefined)[] = [...folds];
  while (waiting.length) {
    const callee = waiting.pop();
    if (!callee) continue;
    yield callee;
    if (typeof callee === 'object') append(waiting, foldsAfter(callee));
    const ir = irIn(callee);
    if (ir) append(waiting, calleesOf(ir));
  }
}

const irIn = (callee: Callback | Fold): IrNode | undefined =>
  typeof callee === 'function' ? irOf(callee) : callee.ir;

/** The steps that a flow has after its collector. They run as it finishes, on the calling thread. */
function foldsAfter({ finish }: Fold): Fold[] {
  const ir = irOf(finish);
  return (ir?.kind === 'chain' ? ir.steps : []).flatMap(step => {
    const stages = stagesOf(step);
    return stages ? stack(stages, ARRAY_FOLD as Fold) : (foldIn(step) ?? []);
  });
}

const COPIED = 'an object that is compared by identity arrives as a copy';

/**
 * Gives the check of the elements that are about to be cloned for a fold. It refuses them if they hold
 * an object that passes one of its tests of class or identity, and whose clone would not.
 */
export function elementCheck(...folds: Fold[]): (elements: Iterable<unknown>) => void {
  const tests: [test: Predicate<object>, what: string][] = [];
  for (const callee of calledBy(folds)) {
    const ir = irIn(callee);
    if (ir?.kind === 'instance') {
      const { type } = ir;
      tests.push([
        value => value instanceof type,
        `an instance of ${type.name} arrives as a plain object`,
      ]);
    } else if (ir?.kind === 'is' && typeof ir.expected === 'object' && ir.expected) {
      tests.push([value => value === ir.expected, COPIED]);
    } else if (ir?.kind === 'member') {
      const objects = new Set([...ir.plainKeys()].filter(key => typeof key === 'object' && key));
      if (objects.size) tests.push([value => objects.has(value), COPIED]);
    }
  }
  if (!tests.length) return ignore;

  // Whether a clone passes a test that its original does is the same for a whole class.
  const safe = tests.map(() => new Set<unknown>());
  return elements => {
    for (const value of objectsIn(elements)) {
      tests.forEach(([test, what], i) => {
        if (safe[i].has(Object.getPrototypeOf(value)) || !test(value)) return;
        if (!test(structuredCloneOf(value))) {
          throw new Refusal(
            `collectParallel: on another thread, ${what}; test a field, or make it in the collector's module`,
          );
        }
        safe[i].add(Object.getPrototypeOf(value));
      });
    }
  };
}

/** As `elementCheck`, for a state that the steps after a collector will get. */
export const stateCheck = (fold: Fold): ((states: Iterable<unknown>) => void) =>
  elementCheck(
    ...[...calledBy([fold])].flatMap(callee =>
      typeof callee === 'object' ? foldsAfter(callee) : [],
    ),
  );

/** What cannot be serialized goes as a message, and so does a Blob. */
function structuredCloneOf(value: object): object {
  try {
    return deserialize(serialize(value)) as object;
  } catch {
    return structuredClone(value);
  }
}

/** Refuses a state with a key that counts by identity, since each partition would have its own copy. */
export function requireCloneableKeys({ ir }: Fold, state: unknown): void {
  const inEach = (folds: readonly Fold[], states: readonly unknown[]): void =>
    folds.forEach((fold, i) => requireCloneableKeys(fold, states[i]));
  switch (ir.kind) {
    case 'filterMap':
    case 'flatten':
      return requireCloneableKeys(ir.next, state);
    case 'stateful': {
      const { own, next } = state as Frame<unknown>;
      requireNoObjects(ir.logic.keysIn?.(own));
      return requireCloneableKeys(ir.next, next);
    }
    case 'sideBySide':
      return inEach(ir.branches, state as unknown[]);
    case 'routed':
      requireNoObjects(ir.route.keys);
      return inEach(ir.downstreams, (state as Routed).states);
    case 'byKey':
      requireNoObjects(plainKeysOf(state as Table<unknown>));
      for (const group of valuesOf(state as Table<unknown>)) {
        requireCloneableKeys(ir.downstream, group);
      }
      return;
    case 'leaf':
      requireNoObjects(ir.logic.keysIn?.(state));
      if (ir.logic.feeds) elementCheck(ir.logic.feeds)([state]);
      return;
    case 'join':
    case 'perKey':
    case 'opaque':
    case 'push':
    case 'run':
      return;
    default:
      return ir satisfies never;
  }
}

function requireNoObjects(keys: Iterable<unknown> = []): void {
  for (const key of keys) if (typeof key === 'object' && key !== null) throw keyRefusal(key);
}

/** Runs some steps on the calling thread, and refuses the run if they compare an object in `clones` by identity. */
export function onClones<R>(clones: unknown, run: () => R): R {
  const global = globalThis as Watched;
  let objects: Set<object> | undefined;
  let refusal: Refusal | undefined;
  global[IDENTITY_WATCH] = key => {
    if (refusal || isComposite(key)) return;
    if ((objects ??= objectsIn([clones])).has(key)) refusal = keyRefusal(key);
  };
  try {
    const result = run();
    if (refusal) throw refusal;
    return result;
  } finally {
    delete global[IDENTITY_WATCH];
  }
}

const keyRefusal = (key: object): Refusal =>
  new Refusal(
    `collectParallel: the key ${show(key)} is compared by identity, which cloning for another thread loses; use an id as the key`,
  );
